package org.flowshop.experiment.plan;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowshop.io.InputException;
import org.flowshop.io.read.NamedNumbers;
import org.flowshop.solver.Objective;

/** A table of best known values: a shop's name in the first column, and a column per objective. */
record BestKnown(Map<String, Map<Objective, BigDecimal>> byName) {
    static final BestKnown NONE = new BestKnown(Map.of());

    static BestKnown read(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    "there is no file " + file.toAbsolutePath().normalize());
        }
        List<String> ids = Stream.of(Objective.values()).map(Objective::id).toList();
        Map<String, Map<Objective, BigDecimal>> byName = new HashMap<>();
        NamedNumbers.read(file, ids).forEach((name, values) -> {
            Map<Objective, BigDecimal> best = new EnumMap<>(Objective.class);
            values.forEach((id, value) -> best.put(Objective.byId(id).orElseThrow(), value));
            byName.put(name.toLowerCase(Locale.ROOT), best);
        });
        return new BestKnown(byName);
    }

    /** The values under a shop's name or its file's, whole or up to a {@code _} or {@code .}; the longest that is listed. */
    Map<Objective, BigDecimal> of(String name, String fileName) {
        return find(name).or(() -> find(fileName)).orElse(Map.of());
    }

    private Optional<Map<Objective, BigDecimal>> find(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        while (!key.isEmpty() && !byName.containsKey(key)) {
            key = key.substring(0, Math.max(0, Math.max(key.lastIndexOf('_'), key.lastIndexOf('.'))));
        }
        return Optional.ofNullable(byName.get(key));
    }
}
