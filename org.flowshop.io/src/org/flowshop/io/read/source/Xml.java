package org.flowshop.io.read.source;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through XML by local names, so that namespaces do not matter. It expands no entity that a file declares. */
public final class Xml {
    private final XMLStreamReader reader;
    private int depth;

    public Xml(byte[] bytes) throws IOException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            reader = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Of the current element; 0 before the root. */
    public int depth() {
        return depth;
    }

    /** Moves to the next element at any level within the one at a depth, unless that one ends first. */
    public boolean nextIn(int outer) throws IOException {
        while (depth >= outer) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int advance() throws IOException {
        try {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                depth--;
            }
            return event;
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    public String name() {
        return reader.getLocalName();
    }

    /** The first of that name in any namespace; empty if there is none. */
    public String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    public int number(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value.strip());
    }

    public boolean isTrue(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** Reads the current element to its end. */
    public String text() throws IOException {
        return text(Map.of());
    }

    /** The same, where some inner elements stand for a text of their own. */
    public String text(Map<String, String> replaced) throws IOException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT && replaced.containsKey(name())) {
                text.append(replaced.get(name()));
                text();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            }
        }
        return text.toString();
    }
}
