package org.flowshop.dsl.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.flowshop.dsl.model.FlowShopPackage;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.dsl.parser.LoadProblem;
import org.flowshop.dsl.parser.TextLocations;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.IssueCode;
import org.flowshop.dsl.text.Lines;
import org.flowshop.dsl.text.SourceText;
import org.flowshop.dsl.text.Span;
import org.flowshop.io.PlainText;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** A model in XMI from a source that is not trusted. It opens nothing but its own stream, and locates its errors. */
public final class XmiResource extends XMIResourceImpl implements SourceText {
    private Lines lines = new Lines("");

    public XmiResource(URI uri) {
        super(uri);
        setEncoding(UTF_8.name());
    }

    /** The XMI of a model, which stays where it is. */
    public static String text(ShopModel model) {
        XmiResource resource = new XmiResource(URI.createURI("shop.xmi"));
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        resource.getContents().add(copier.copy(model));
        copier.copyReferences();
        StringWriter out = new StringWriter();
        try {
            resource.save(out, Map.of(OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException | RuntimeException refused) {
            throw new IllegalArgumentException(
                    "XMI cannot hold this model: " + PlainText.of(String.valueOf(refused.getMessage())), refused);
        }
        return out.toString();
    }

    @Override
    public Lines lines() {
        return lines;
    }

    @Override
    public void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
        lines = new Lines(EncodedText.read(this, in, null).text());
        DiagnosticCollector problems = new DiagnosticCollector(lines);
        Handler handler = new Handler(problems);
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parsers.newSAXParser().parse(new InputSource(new StringReader(lines.text())), handler);
        } catch (SAXParseException malformed) {
            String message = String.valueOf(malformed.getMessage());
            handler.report(
                    malformed.getLineNumber(),
                    malformed.getColumnNumber(),
                    message.contains("DOCTYPE")
                            ? "a DOCTYPE is not read, since it could open other files; remove it"
                            : "this is no well-formed XML: " + message);
        } catch (SAXException | ParserConfigurationException | RuntimeException refused) {
            if (!problems.hasErrors()) {
                handler.reportHere("this is no XMI of a shop");
            }
        }
        if (!problems.hasErrors()
                && (getContents().size() != 1 || !(getContents().get(0) instanceof ShopModel))) {
            handler.report(1, 1, "an XMI file must hold one ShopModel of " + FlowShopPackage.eNS_URI);
        }
        problems.sorted().forEach(found -> getErrors().add(LoadProblem.in(this, found, lines)));
    }

    private final class Handler extends SAXXMIHandler {
        private final DiagnosticCollector problems;

        Handler(DiagnosticCollector problems) {
            super(
                    XmiResource.this,
                    createXMLHelper(),
                    Map.of(OPTION_DEFER_IDREF_RESOLUTION, true, OPTION_DISABLE_NOTIFY, true));
            this.problems = problems;
        }

        /** EMF would try to load any other namespace as a file. */
        @Override
        protected @Nullable EPackage getPackageForURI(@Nullable String uri) {
            return FlowShopPackage.eNS_URI.equals(uri) ? FlowShopPackage.eINSTANCE : null;
        }

        @Override
        protected void handleProxy(InternalEObject proxy, String uri) {
            reportHere("this refers to another file, which is not opened; refer to an element of this one");
        }

        @Override
        protected void handleObjectAttribs(EObject element) {
            TextLocations.pin(element, tag(getLineNumber(), getColumnNumber()));
            super.handleObjectAttribs(element);
        }

        @Override
        public void error(
                XMIException
                        problem) { // References are set at the document's end, when the parser no longer knows their
            // place.
            if (problem instanceof IllegalValueException illegal && illegal.getFeature() instanceof EReference) {
                problems.error(IssueCode.SYNTAX, TextLocations.of(illegal.getObject()), wording(problem));
            } else {
                report(problem.getLine(), problem.getColumn(), wording(problem));
            }
        }

        @Override
        public void fatalError(SAXParseException malformed) throws SAXException {
            throw malformed;
        }

        void reportHere(String message) {
            report(getLineNumber(), getColumnNumber(), message);
        }

        void report(int line, int column, String message) {
            problems.error(IssueCode.SYNTAX, tag(line, column), message);
        }

        /** The parser tells where a tag ends. */
        private Span tag(int line, int column) {
            int end = Math.min(lines.text().length(), lines.start(Math.max(0, line - 1)) + Math.max(0, column - 1));
            return new Span(Math.max(0, lines.text().lastIndexOf('<', end - 1)), end);
        }
    }

    private static String wording(XMIException problem) {
        if (problem instanceof IllegalValueException illegal) {
            String why = illegal.getCause() instanceof IllegalArgumentException cause
                            && !(cause instanceof NumberFormatException)
                    ? ": " + cause.getMessage()
                    : "";
            return "'" + illegal.getFeature().getName() + "' cannot have this value" + why;
        }
        if (problem instanceof UnresolvedReferenceException unresolved) {
            return "the reference " + DiagnosticCollector.quote(unresolved.getReference())
                    + " leads to no element of this file";
        }
        if (problem instanceof FeatureNotFoundException unknown) {
            return "the model has no feature " + DiagnosticCollector.quote(unknown.getName()) + " here";
        }
        return "this is no element of " + FlowShopPackage.eNS_URI;
    }
}
