package org.flowshop.io.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column's header, split into its name and the unit in brackets after it. */
record Title(String name, Optional<Unit> unit) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?\\S)(?:\\s*+([(\\[][^(\\[]++)|(?:_|,? in |, )(\\p{L}{3,}+|h))", Pattern.DOTALL);

    static Title of(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (text.length() < 200 && parts.matches()) {
            Optional<Unit> unit = Unit.named(parts.group(2) == null ? parts.group(3) : parts.group(2));
            if (unit.isPresent()) {
                return new Title(parts.group(1), unit);
            }
        }
        // "Minutes" alone is both a name and a unit.
        return new Title(text, text.length() > 3 ? Unit.named(text) : Optional.empty());
    }
}
