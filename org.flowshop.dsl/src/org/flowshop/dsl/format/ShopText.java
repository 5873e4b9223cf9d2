package org.flowshop.dsl.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.dsl.text.Names;
import org.flowshop.solver.Flow;
import org.flowshop.solver.Fuzzy;
import org.flowshop.solver.Job;
import org.flowshop.solver.Machine;
import org.flowshop.solver.Schedule;
import org.flowshop.solver.Setup;
import org.flowshop.solver.Shop;

/** Writes shops and schedules in the language. The text is formatted, and reads back to an equal value. */
public final class ShopText {
    private static final int LINE = 100;

    private ShopText() {}

    public static String of(Shop shop) {
        StringBuilder text = new StringBuilder();
        if (!shop.name().isEmpty()) {
            text.append("shop ").append(Names.quoted(shop.name())).append('\n');
        }
        if (!shop.unit().isEmpty()) {
            text.append("unit ").append(Names.write(shop.unit())).append('\n');
        }
        if (shop.flow() != Flow.PERMUTATION) {
            text.append("flow ").append(shop.flow().id()).append('\n');
        }
        text.append("\nmachines ")
                .append(wrapped(shop.machines().stream().map(Machine::name)))
                .append("\n\n");
        shop.jobs().forEach(job -> job(job, text));
        shop.machines().forEach(machine -> setups(machine, text));
        text.append('\n');
        shop.machines().forEach(machine -> ready(machine, text));
        return Formatter.layOut(text.toString());
    }

    /** A {@code schedule} statement, with its line end. */
    public static String schedule(String name, Shop shop, Schedule schedule) {
        StringBuilder text = new StringBuilder("schedule ").append(Names.write(name));
        if (schedule.isPerMachine()) {
            text.append(" {\n");
            for (int k = 0; k < shop.machines().size(); k++) {
                text.append(Names.write(shop.machines().get(k).name()));
                text.append(": ").append(order(shop, schedule.order(k))).append('\n');
            }
            text.append('}');
        } else {
            text.append(' ').append(order(shop, schedule.order(0)));
        }
        return Formatter.layOut(text.toString());
    }

    private static String order(Shop shop, List<Integer> order) {
        return "[" + wrapped(order.stream().map(j -> shop.jobs().get(j).name())) + "]";
    }

    private static void job(Job job, StringBuilder text) {
        text.append("job ").append(Names.write(job.name()));
        text.append(
                list(job.times().stream().map(time -> time.map(Fuzzy::toString).orElse("-"))));
        if (job.volumes().size() > 1) {
            text.append(" volume").append(list(job.volumes().stream().map(BigDecimal::toPlainString)));
        } else {
            figure("volume", job.volume(0), BigDecimal.ONE, text);
        }
        figure("release", job.release(), BigDecimal.ZERO, text);
        job.due().ifPresent(due -> text.append(" due ").append(due.toPlainString()));
        figure("weight", job.weight(), BigDecimal.ONE, text);
        figure("quantity", BigDecimal.valueOf(job.quantity()), BigDecimal.ONE, text);
        text.append(family(job.family())).append('\n');
    }

    private static void figure(String keyword, BigDecimal value, BigDecimal usual, StringBuilder text) {
        if (value.compareTo(usual) != 0) {
            text.append(' ').append(keyword).append(' ').append(value.toPlainString());
        }
    }

    private static void setups(Machine machine, StringBuilder text) {
        if (machine.setups().isEmpty()) {
            return;
        }
        text.append("\nsetup ").append(Names.write(machine.name())).append(" {\n");
        for (Setup setup : machine.setups()) {
            text.append(setup.from().map(Names::write).orElse("*")).append(" -> ");
            text.append(setup.to().map(Names::write).orElse("*")).append(": ");
            text.append(setup.time()).append('\n');
        }
        text.append("}\n");
    }

    private static void ready(Machine machine, StringBuilder text) {
        if (machine.ready().signum() > 0 || machine.family().isPresent()) {
            text.append("ready ").append(Names.write(machine.name()));
            text.append(' ').append(machine.ready().toPlainString());
            text.append(family(machine.family())).append('\n');
        }
    }

    private static String family(Optional<String> family) {
        return family.map(name -> " family " + Names.write(name)).orElse("");
    }

    private static String list(Stream<String> entries) {
        return entries.collect(Collectors.joining(", ", " [", "]"));
    }

    private static String wrapped(Stream<String> names) {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (String name : names.map(Names::write).toList()) {
            if (!text.isEmpty()) {
                boolean full = text.length() - lineStart + name.length() > LINE;
                text.append(full ? ",\n" : ", ");
                lineStart = full ? text.length() : lineStart;
            }
            text.append(name);
        }
        return text.toString();
    }
}
