package org.flowshop.dsl.syntax;

import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.flowshop.dsl.parser.antlr.internal.InternalFlowShopLexer;
import org.flowshop.dsl.parser.antlr.internal.InternalFlowShopParser;
import org.jspecify.annotations.Nullable;

/** Feeds the tokens of {@link Scanner} to the generated parser. */
public final class ScannerLexer extends InternalFlowShopLexer {
    private static final Map<String, Integer> KEYWORDS = keywords();

    private Scanner scanner = new Scanner("");

    @Override
    public void setCharStream(@Nullable CharStream characters) {
        super.setCharStream(characters);
        scanner = new Scanner(characters == null ? "" : characters.substring(0, characters.size() - 1));
    }

    @Override
    public Token nextToken() {
        var token = scanner.nextOrSpace();
        // A separator takes the spaces behind it, which saves a third of a large shop's nodes.
        if (token.is(",") || token.is(":")) {
            scanner.skipSpaces();
        }
        int type =
                switch (token.kind()) {
                    case WORD, MARK, STRAY -> KEYWORDS.getOrDefault(token.text(), RULE_ID);
                    case NUMBER -> RULE_NUMBER;
                    case FUZZY -> RULE_FUZZY;
                    case STRING -> RULE_STRING;
                    case COMMENT -> RULE_COMMENT;
                    case SPACE -> RULE_SPACE;
                    case END -> Token.EOF;
                };
        return type == Token.EOF
                ? Token.EOF_TOKEN
                : new CommonToken(input, type, Token.DEFAULT_CHANNEL, token.start(), scanner.offset() - 1);
    }

    private static Map<String, Integer> keywords() {
        Map<String, Integer> types = new HashMap<>();
        String[] names = InternalFlowShopParser.tokenNames;
        for (int type = 0; type < names.length; type++) {
            if (names[type].startsWith("'")) {
                types.put(names[type].substring(1, names[type].length() - 1), type);
            }
        }
        return types;
    }
}
