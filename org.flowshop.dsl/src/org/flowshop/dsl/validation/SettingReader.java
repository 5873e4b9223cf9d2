package org.flowshop.dsl.validation;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.flowshop.dsl.model.Mix;
import org.flowshop.dsl.model.Plain;
import org.flowshop.dsl.model.Share;
import org.flowshop.dsl.model.Value;
import org.flowshop.dsl.parser.Scanner;
import org.flowshop.dsl.parser.TokenKind;
import org.flowshop.dsl.scoping.TextLocations;
import org.flowshop.dsl.text.DiagnosticCollector;
import org.flowshop.dsl.text.Span;
import org.flowshop.solver.Problem;
import org.flowshop.solver.Setting;

/** Maps the value of a parameter. What the parameter allows is the solver's to say. */
final class SettingReader {
    private SettingReader() {}

    static Optional<Setting> read(Checks checks, Value value) {
        if (value instanceof Plain plain) {
            Span span = TextLocations.of(plain);
            if (new Scanner(span.of(checks.findings().text())).next().kind() != TokenKind.NUMBER) {
                return Optional.of(new Setting.Word(plain.getText()));
            }
            return checks.literal(() -> Literals.number(plain.getText()), () -> span)
                    .map(Setting.Amount::new);
        }
        Map<String, BigDecimal> weights = new LinkedHashMap<>();
        for (Share share :
                checks.once(((Mix) value).getShares(), part -> DiagnosticCollector.quote(part.getChoice()))) {
            Optional<BigDecimal> weight =
                    share.getWeight() == null ? Optional.empty() : checks.amount(share, "weight", "a weight");
            weights.put(share.getChoice(), weight.orElse(BigDecimal.ONE));
        }
        return Optional.of(new Setting.Mix(weights));
    }

    /** The place of a problem in a value: in a mix, the choice that the suggestion is for. */
    static Span place(Value value, Problem problem) {
        if (value instanceof Mix mix && problem.suggestion().isPresent()) {
            for (Share share : mix.getShares()) {
                if (problem.message().indexOf("'" + share.getChoice() + "';") > 0) {
                    return TextLocations.head(share);
                }
            }
        }
        return TextLocations.of(value);
    }
}
