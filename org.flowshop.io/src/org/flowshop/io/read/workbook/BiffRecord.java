package org.flowshop.io.read.workbook;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;

/** A record of an xls workbook ([MS-XLS]), joined with those that continue it. */
final class BiffRecord {
    private static final int CONTINUE = 0x3C;

    // The flags before the characters of a text.
    private static final int WIDE = 1;
    private static final int PHONETIC = 4;
    private static final int RICH = 8;

    private final int type;
    private final ByteBuffer data;

    /** Where in the data each continuation starts. */
    private final BitSet breaks = new BitSet();

    /** Takes the next record from a stream. */
    BiffRecord(ByteBuffer stream) {
        type = stream.getChar(stream.position());
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        do {
            stream.getChar();
            byte[] part = new byte[stream.getChar()];
            stream.get(part);
            breaks.set(joined.size());
            joined.writeBytes(part);
        } while (stream.remaining() >= Integer.BYTES && stream.getChar(stream.position()) == CONTINUE);
        data = ByteBuffer.wrap(joined.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    }

    int type() {
        return type;
    }

    ByteBuffer data() {
        return data;
    }

    /** The next unsigned 16 bits. */
    int word() {
        return data.getChar();
    }

    /** The next text, whose length has been read. A continuation within it says again how wide its characters are. */
    String text(int length) {
        int flags = data.get();
        int runs = (flags & RICH) == 0 ? 0 : word();
        int phonetic = (flags & PHONETIC) == 0 ? 0 : Math.max(0, data.getInt());
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            flags = breaks.get(data.position()) ? data.get() : flags;
            text.append((flags & WIDE) == 0 ? (char) Byte.toUnsignedInt(data.get()) : data.getChar());
        }
        data.position(data.position() + runs * Integer.BYTES + phonetic);
        return text.toString();
    }
}
