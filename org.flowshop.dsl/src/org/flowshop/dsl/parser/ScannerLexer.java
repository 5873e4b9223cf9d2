package org.flowshop.dsl.parser;

import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.flowshop.dsl.parser.antlr.internal.InternalFlowShopLexer;
import org.flowshop.dsl.parser.antlr.internal.InternalFlowShopParser;
import org.jspecify.annotations.Nullable;

/** Feeds the tokens of {@link Scanner} to the generated parser, with a job's row of times as one. */
public final class ScannerLexer extends InternalFlowShopLexer {
    private static final Map<String, Integer> KEYWORDS = keywords();

    private Scanner scanner = new Scanner("");

    /** The last three tokens, the latest first. */
    private final String[] behind = {"", "", ""};

    private int openBraces;

    @Override
    public void setCharStream(@Nullable CharStream characters) {
        super.setCharStream(characters);
        scanner = new Scanner(characters == null ? "" : characters.substring(0, characters.size() - 1));
    }

    @Override
    public Token nextToken() {
        var token = scanner.nextOrSpace();
        boolean hidden = token.kind() == TokenKind.SPACE || token.kind() == TokenKind.COMMENT;
        boolean row = !hidden && opensTimes() && takesRow(token.start(), token.end());
        if (!hidden) {
            System.arraycopy(behind, 0, behind, 1, behind.length - 1);
            behind[0] = token.text();
            openBraces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
        }
        // A separator takes the spaces behind it, which saves a third of a large shop's nodes.
        if (token.is(",") || token.is(":")) {
            scanner.skipSpaces();
        }
        int type =
                switch (row ? TokenKind.NUMBER : token.kind()) {
                    case WORD, MARK, STRAY -> KEYWORDS.getOrDefault(token.text(), RULE_ID);
                    case NUMBER -> RULE_NUMBER;
                    case FUZZY -> RULE_FUZZY;
                    case DATE -> RULE_DATE;
                    case STRING -> RULE_STRING;
                    case COMMENT -> RULE_COMMENT;
                    case SPACE -> RULE_SPACE;
                    case END -> Token.EOF;
                };
        return type == Token.EOF
                ? Token.EOF_TOKEN
                : new CommonToken(input, type, Token.DEFAULT_CHANNEL, token.start(), scanner.offset() - 1);
    }

    /** Outside braces, only in {@code family job volume [} does the word job not start a job here. */
    private boolean opensTimes() {
        return openBraces == 0 && behind[0].equals("[") && behind[2].equals("job") && !behind[1].equals("volume");
    }

    /** Moves to the row's end if it has times and commas alone; a name or a comment leaves it to the parser. */
    private boolean takesRow(int start, int firstEnd) {
        scanner.moveTo(start);
        for (var time = scanner.next();
                time.kind() == TokenKind.NUMBER || time.kind() == TokenKind.FUZZY || time.is("-");
                time = scanner.next()) {
            var separator = scanner.next();
            if (separator.is("]")) {
                scanner.moveTo(time.end());
                return true;
            }
            if (!separator.is(",")) {
                break;
            }
        }
        scanner.moveTo(firstEnd);
        return false;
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
