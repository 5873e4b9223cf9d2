package org.flowshop.dsl.ui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.flowshop.io.InputException;
import org.flowshop.io.InputFile;
import org.flowshop.io.TextDecoder;
import org.jspecify.annotations.Nullable;

/** Tells Eclipse a file's encoding, so that the editor reads what the command line reads and saves it unharmed. */
public final class EncodingDescriber implements IContentDescriber {
    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description == null || !description.isRequested(IContentDescription.CHARSET)) {
            return INDETERMINATE;
        }
        byte[] bytes = contents.readNBytes(InputFile.MOST_BYTES);
        for (byte[] mark : List.of(
                IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE)) {
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
                return INDETERMINATE;
            }
        }
        try {
            description.setProperty(
                    IContentDescription.CHARSET,
                    TextDecoder.decode("", bytes).charset().name());
        } catch (InputException shownInTheEditor) {
            description.setProperty(IContentDescription.CHARSET, UTF_8.name());
        }
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
