package org.flowshop.dsl.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.flowshop.dsl.parser.Slot.Filler;

/**
 * The Xtext grammar as a Glushkov automaton over tokens. It tells, with no model and no memory per token, what each
 * token is and what could have stood in its place. Syntax errors, limits, completion, colours and the formatter all
 * read it, so none of them repeats the grammar.
 */
public final class GrammarAutomaton {
    private static final Set<String> SINGLE_TOKENS = Set.of("Name", "Word");

    private final Slot start;

    public GrammarAutomaton(ParserRule entry) {
        start = new Slot(Filler.KEYWORD, "", List.of(entry.getName()), "");
        Part whole = part(entry.getAlternatives(), List.of(entry.getName()), "");
        start.leadTo(whole.first);
        start.markLast();
        whole.last.forEach(Slot::markLast);
    }

    /** The place before the first token; its followers open the statements. */
    public Slot start() {
        return start;
    }

    /** Every keyword that is made of letters. */
    public Set<String> keywords() {
        Set<Slot> seen = new HashSet<>();
        Deque<Slot> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            open.pop().followers().stream().filter(seen::add).forEach(open::push);
        }
        return seen.stream().filter(Slot::isKeyword).map(Slot::keyword).collect(Collectors.toUnmodifiableSet());
    }

    private static Part part(AbstractElement element, List<String> rules, String feature) {
        Part once = once(element, rules, feature);
        if (GrammarUtil.isMultipleCardinality(element)) {
            once.last.forEach(slot -> slot.leadTo(once.first));
        }
        return new Part(once.first, once.last, once.optional || GrammarUtil.isOptionalCardinality(element));
    }

    private static Part once(AbstractElement element, List<String> rules, String feature) {
        if (element instanceof Keyword keyword) {
            return Part.of(new Slot(Filler.KEYWORD, keyword.getValue(), rules, feature));
        }
        if (element instanceof Assignment assignment) {
            return part(assignment.getTerminal(), rules, assignment.getFeature());
        }
        if (element instanceof CrossReference reference) {
            return part(reference.getTerminal(), rules, feature);
        }
        if (element instanceof RuleCall call) {
            return call(call.getRule(), rules, feature);
        }
        if (element instanceof CompoundElement compound) {
            return compound.getElements().stream()
                    .map(child -> part(child, rules, feature))
                    .reduce(compound instanceof Group ? Part::then : Part::or)
                    .orElseThrow();
        }
        return new Part(List.of(), List.of(), true);
    }

    private static Part call(AbstractRule rule, List<String> rules, String feature) {
        String name = rule.getName();
        if (rule instanceof TerminalRule || SINGLE_TOKENS.contains(name)) {
            return Part.of(new Slot(Filler.valueOf(name.toUpperCase(Locale.ROOT)), "", rules, feature));
        }
        Part body = part(rule.getAlternatives(), join(rules, List.of(name)), "");
        body.first.forEach(slot -> slot.open(name));
        return body;
    }

    private static <T> List<T> join(List<T> one, List<T> other) {
        List<T> both = new ArrayList<>(one);
        both.addAll(other);
        return both;
    }

    private record Part(List<Slot> first, List<Slot> last, boolean optional) {
        static Part of(Slot slot) {
            return new Part(List.of(slot), List.of(slot), false);
        }

        Part then(Part next) {
            last.forEach(slot -> slot.leadTo(next.first));
            return new Part(
                    optional ? join(first, next.first) : first,
                    next.optional ? join(last, next.last) : next.last,
                    optional && next.optional);
        }

        Part or(Part other) {
            return new Part(join(first, other.first), join(last, other.last), optional || other.optional);
        }
    }
}
