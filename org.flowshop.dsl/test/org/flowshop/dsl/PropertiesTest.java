package org.flowshop.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flowshop.dsl.editor.Completion;
import org.flowshop.dsl.editor.Folding;
import org.flowshop.dsl.editor.Highlight;
import org.flowshop.dsl.editor.Hover;
import org.flowshop.dsl.editor.Occurrences;
import org.flowshop.dsl.editor.Symbol;
import org.flowshop.dsl.file.Analysis;
import org.flowshop.dsl.file.ShopFile;
import org.flowshop.dsl.format.Formatter;
import org.flowshop.dsl.format.ShopText;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.Token;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.text.Edit;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;

class PropertiesTest {
    private static final List<String> NAMES = List.of(
            "A", "job", "17", "007", "1.5", "-", "*", "a b", "切削", "\"", "\\", "\\u0041", "x\ny", "“q”", "//", "\ud800",
            "to");
    private static final List<String> SPLINTERS = List.of(
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            ",",
            ":",
            "\"",
            "/*",
            "//",
            "\n",
            "-",
            "->",
            "*",
            ".",
            "job",
            "run",
            "flow",
            "machines",
            "0",
            "99999999999999999999",
            "\0",
            "\ud800",
            ";",
            "=",
            "A",
            " ",
            "family",
            "\r");
    private static final List<String> GAPS =
            List.of(" ", " ", " ", "\n", "\n\n\n", " // c\n", " /* c */ ", "\n/* a\nb */");
    private static final String RICH =
            """
            shop "Line" unit min flow passing machines Cut, Weld
            job A [1, (1, 2, 3; 0.5)] volume [1, 2] due 9 family Red
            job "B b" [Weld: 2.5] quantity 2 release 1
            setup Cut { Red -> *: 3, * -> Red: 1 } ready Weld 4 family Red
            run R { minimize 2 * makespan + wip, idle algorithm nsga2 { population = 10 } limit 1 ms per operation }
            run Q { begin [A] seed 3 ranking centroid algorithm hga { x = [a: 1, b] } }
            schedule S [A, "B b"] schedule T { Cut: [A] Weld: ["B b", A] }
            experiment E { shops taillard 1 to 2, 5 shops 2 random 5 by 3 times 1 to 9 shops "a*" only "b"
              volume position runs R, Q seeds 1 to 3 best "b.csv" sweep R.population [4, 6] }
            """;

    @Property(tries = 300, seed = "1")
    void anyShopSurvivesBeingWrittenAndRead(@ForAll long seed) {
        Random random = new Random(seed);
        Shop shop = shop(random);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, shop.jobs().size()).boxed().toList());
        Collections.shuffle(order, random);
        String text = ShopText.of(shop);
        assertThat(Formatter.format(text)).contains(text);
        ShopFile file = Texts.valid(text + ShopText.schedule("a b", shop, Schedule.of(order)));
        assertThat(file.shop()).contains(shop);
        assertThat(file.schedules()).containsEntry("a b", Schedule.of(order));
    }

    @Property(tries = 300, seed = "2")
    void formattingKeepsEveryTokenAndIsIdempotent(@ForAll long seed) {
        Random random = new Random(seed);
        int calm = 1 + random.nextInt(12);
        String text = tokens(RICH).stream()
                .map(token -> token + (random.nextInt(calm) == 0 ? pick(GAPS, random) : " "))
                .collect(Collectors.joining());
        String formatted = Formatter.format(text).orElseThrow();
        assertThat(tokens(formatted)).isEqualTo(tokens(text));
        assertThat(Formatter.format(formatted)).contains(formatted);
    }

    @Property(tries = 1500, seed = "3")
    void aMutatedFileGivesAShopOrALocatedError(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder mutated = new StringBuilder(RICH);
        for (int i = random.nextInt(4); i >= 0; i--) {
            int at = random.nextInt(mutated.length());
            int end = Math.min(mutated.length(), at + random.nextInt(random.nextBoolean() ? 2 : 20));
            mutated.replace(at, end, random.nextBoolean() ? "" : pick(SPLINTERS, random));
        }
        String text = mutated.toString();
        Analysis analysis = Texts.analyse(text);
        assertThat(analysis.file().shop().isPresent() || analysis.file().hasErrors())
                .isTrue();
        assertThat(analysis.file().diagnostics()).allSatisfy(found -> {
            assertThat(found.span().end()).isBetween(found.span().start(), text.length());
            found.fixes().forEach(fix -> Edit.apply(List.of(fix.edit()), text));
        });
        int caret = random.nextInt(text.length() + 1);
        assertThatCode(() -> {
                    Completion.at(text, caret, Texts.SOLVER);
                    Hover.at(analysis, caret, Texts.SOLVER);
                    Occurrences.at(analysis, caret).map(Occurrences::definition);
                    Symbol.outline(analysis);
                    Folding.in(analysis);
                    Highlight.in(text);
                    Formatter.format(text);
                })
                .doesNotThrowAnyException();
    }

    private static List<String> tokens(String text) {
        Scanner scanner = new Scanner(text);
        return Stream.generate(scanner::next)
                .takeWhile(token -> token.kind() != TokenKind.END)
                .map(Token::text)
                .toList();
    }

    private static Shop shop(Random random) {
        List<Machine> machines =
                names(random).stream().map(name -> machine(name, random)).toList();
        List<Job> jobs = names(random).stream()
                .map(name -> job(name, machines.size(), random))
                .toList();
        return Shop.of(pick(NAMES, random), machines, jobs)
                .withUnit(random.nextBoolean() ? "" : pick(NAMES, random))
                .withFlow(random.nextBoolean() ? Flow.PASSING : Flow.PERMUTATION);
    }

    private static Machine machine(String name, Random random) {
        List<Setup> setups = names(random).stream()
                .skip(2)
                .map(from -> new Setup(Optional.of(from), maybe(pick(NAMES, random), random), time(random)))
                .toList();
        return new Machine(name, number(random), maybe(pick(NAMES, random), random), setups);
    }

    private static Job job(String name, int machines, Random random) {
        List<Optional<Fuzzy>> times = IntStream.range(0, machines)
                .mapToObj(k -> k == 0 ? Optional.of(time(random)) : maybe(time(random), random))
                .toList();
        List<BigDecimal> volumes = Stream.generate(() -> number(random))
                .limit(random.nextBoolean() ? 1 : machines)
                .toList();
        return new Job(
                name,
                times,
                volumes,
                number(random),
                maybe(number(random), random),
                number(random),
                1 + random.nextInt(3),
                maybe(pick(NAMES, random), random));
    }

    private static Fuzzy time(Random random) {
        List<BigDecimal> p =
                Stream.generate(() -> number(random)).limit(4).sorted().toList();
        BigDecimal height = random.nextBoolean() ? BigDecimal.ONE : new BigDecimal("0.25");
        return random.nextBoolean() ? Fuzzy.of(p.get(3)) : new Fuzzy(p.get(0), p.get(1), p.get(2), p.get(3), height);
    }

    private static BigDecimal number(Random random) {
        return BigDecimal.valueOf(random.nextInt(random.nextBoolean() ? 2 : 100_000), random.nextInt(2) * 3);
    }

    private static List<String> names(Random random) {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        return names.subList(0, 1 + random.nextInt(5));
    }

    private static <T> Optional<T> maybe(T value, Random random) {
        return random.nextBoolean() ? Optional.of(value) : Optional.empty();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
