package org.flowshop.dsl.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A place in the grammar that one token fills, with the places that may come next. */
public final class Slot {
    /** What fills a slot. The others are named after the grammar's rules. */
    public enum Filler {
        KEYWORD,
        NAME,
        WORD,
        NUMBER,
        FUZZY,
        STRING
    }

    private final Filler filler;
    private final String keyword;
    private final List<String> rules;
    private final String feature;
    private final List<Slot> followers = new ArrayList<>();
    private final Set<String> opened = new HashSet<>();
    private boolean last;

    Slot(Filler filler, String keyword, List<String> rules, String feature) {
        this.filler = filler;
        this.keyword = keyword;
        this.rules = rules;
        this.feature = rule() + "." + feature;
    }

    public Filler filler() {
        return filler;
    }

    /** The keyword or mark, or nothing for other fillers. */
    public String keyword() {
        return keyword;
    }

    /** Whether this is a keyword made of letters. */
    public boolean isKeyword() {
        return !keyword.isEmpty() && Character.isLetter(keyword.charAt(0));
    }

    /** The innermost rule, such as {@code Job}. */
    public String rule() {
        return rules.get(rules.size() - 1);
    }

    /** Whether the slot lies in a rule, at any depth. */
    public boolean isIn(String rule) {
        return rules.contains(rule);
    }

    /** The rule and the feature that the token is assigned to, such as {@code Job.name}. */
    public String feature() {
        return feature;
    }

    /** Whether the slot can be the first of a rule. */
    public boolean opens(String rule) {
        return opened.contains(rule);
    }

    boolean opensAny(Set<String> wanted) {
        return !opened.isEmpty() && !Collections.disjoint(wanted, opened);
    }

    public List<Slot> followers() {
        return Collections.unmodifiableList(followers);
    }

    /** Whether the file may end after this slot. */
    boolean isLast() {
        return last;
    }

    boolean accepts(Token token) {
        TokenKind kind = token.kind();
        return switch (filler) {
            case KEYWORD -> token.is(keyword);
            case NAME -> kind == TokenKind.WORD || kind == TokenKind.NUMBER || kind == TokenKind.STRING;
            case WORD -> kind == TokenKind.WORD;
            case NUMBER -> kind == TokenKind.NUMBER;
            case FUZZY -> kind == TokenKind.FUZZY;
            case STRING -> kind == TokenKind.STRING;
        };
    }

    void leadTo(List<Slot> next) {
        next.stream().filter(slot -> !followers.contains(slot)).forEach(followers::add);
    }

    void open(String rule) {
        opened.add(rule);
    }

    void markLast() {
        last = true;
    }
}
