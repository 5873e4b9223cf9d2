package org.flowshop.dsl.parser;

import static org.flowshop.dsl.parser.FlowShopGrammar.GRAMMAR;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.antlr.runtime.ANTLRStringStream;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.flowshop.dsl.parser.antlr.FlowShopAntlrTokenFileProvider;
import org.flowshop.dsl.parser.antlr.FlowShopParser;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Lines;

/** The generated parser behind the {@link SyntaxCheck}. It needs no injector, and each parse gives a {@link ParsedText}. */
public final class CheckingParser extends FlowShopParser {
    private static final AntlrTokenDefProvider TOKENS = new AntlrTokenDefProvider();

    static {
        TOKENS.setAntlrTokenFileProvider(new FlowShopAntlrTokenFileProvider());
    }

    public CheckingParser() {
        setGrammarAccess(GRAMMAR);
        setTokenDefProvider(TOKENS);
        setLexerProvider(ScannerLexer::new);
        setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
        setUnorderedGroupHelper(() -> new UnorderedGroupHelper(new UnorderedGroupHelper.Collector(GRAMMAR)));
    }

    @Override
    public IParseResult doParse(Reader reader) {
        try {
            return doParse(CharStreams.toString(reader));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public synchronized ParsedText doParse(CharSequence text) {
        DiagnosticCollector diagnostics = new DiagnosticCollector(new Lines(text.toString()));
        SyntaxCheck check = SyntaxCheck.of(diagnostics);
        ModelBuilder builder = new ModelBuilder();
        setElementFactory(builder);
        IParseResult result = parse(getDefaultRuleName(), new ANTLRStringStream(check.soundText()));
        if (result.hasSyntaxErrors()) {
            throw new IllegalStateException("The parser refused a text that passed the syntax check: "
                    + result.getSyntaxErrors().iterator().next().getSyntaxErrorMessage());
        }
        builder.report(diagnostics);
        return new ParsedText(result, diagnostics, check.isWhole(), builder.flawed());
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new NodeModelBuilder();
    }
}
