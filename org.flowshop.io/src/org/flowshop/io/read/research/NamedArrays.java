package org.flowshop.io.read.research;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowshop.io.Figures;
import org.flowshop.io.InputException;
import org.flowshop.io.PlainText;
import org.flowshop.io.read.cell.Cell;
import org.flowshop.io.read.cell.NumberLiteral;
import org.flowshop.io.read.cell.Term;
import org.flowshop.io.read.grid.Grid;
import org.flowshop.io.read.options.Choice;
import org.flowshop.io.read.options.ReadOptions;
import org.flowshop.io.read.options.Role;
import org.flowshop.io.read.options.Setting;
import org.flowshop.io.read.options.Setting.JobsIn;
import org.flowshop.io.read.report.Findings;
import org.flowshop.io.read.shop.Amounts;
import org.flowshop.io.read.shop.SetupSheet;
import org.flowshop.solver.Shop;

/** Reads a shop from named sizes and arrays, in JSON, OPL or MiniZinc. A list of records counts as an array for each member. */
public final class NamedArrays {
    private static final Pattern JSON = Pattern.compile(
            "\\s*+(?:(?://|#|```).*+\\s*+|/\\*(?s:.{0,2000}?)\\*/\\s*+){0,50}+(?:\\{\\s*+[\"']|\\[\\s*+[\\[{])");
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?m)(?:^|[;:])\\h*+[A-Za-z_]\\w*+\\s*+=\\s*+(?:#?\\[|array\\dd)");
    private static final int SAMPLE = 1 << 16;

    private final List<DataNode> fields;
    private final ReadOptions options;
    private final Findings findings;

    private NamedArrays(DataNode shop, ReadOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
        fields = new ArrayList<>(fields(shop));
    }

    public static boolean isIn(String text) {
        return JSON.matcher(text).lookingAt()
                || ASSIGNMENT
                        .matcher(text)
                        .region(0, Math.min(SAMPLE, text.length()))
                        .find();
    }

    /** Its one shop; or several, if it is a list or a map of records that each have a matrix of times. */
    public static List<NamedArrays.Part> parts(String source, String text) throws InputException {
        DataNode root = new DataParser(text, new Findings(source)).parse();
        DataNode all = root;
        while (all.items().size() == 1 && all.items().get(0).isList()) {
            all = all.items().get(0);
        }
        Predicate<DataNode> isShop = node -> node.hasMembers()
                && node.items().stream()
                        .anyMatch(item -> item.depth() == 2
                                && Term.TIME_ARRAY.matches(item.name())
                                && item.first().name().isEmpty());
        List<DataNode> shops =
                all.items().size() > 1 && all.items().stream().allMatch(isShop) ? all.items() : List.of(root);
        return shops.stream().map(Part::new).toList();
    }

    /** One shop of a file. */
    public static final class Part {
        private final DataNode node;

        private Part(DataNode node) {
            this.node = node;
        }

        /** Empty if it has none. */
        public String name() {
            return node.items().stream()
                    .filter(item -> item.name().equals("name") && !item.isList())
                    .map(item -> item.cell().text())
                    .findFirst()
                    .orElse(node.name());
        }

        public Shop read(String name, ReadOptions options, Findings findings) throws InputException {
            Amounts amounts = new Amounts(
                    new Grid(List.of(), Optional.empty()), options.with(Setting.DECIMAL.to("point")), findings);
            return new NamedArrays(node, options, findings).cells().shop(name, amounts, findings);
        }
    }

    /** The values and plain arrays in a node, each under its name. */
    private static List<DataNode> fields(DataNode node) {
        if (node.first().name().isEmpty() && !holdsRecords(node) || !node.isList() || isKeyedArray(node)) {
            return List.of(node);
        }
        if (node.hasMembers() || node.cell().equals(Cell.START)) {
            return node.items().stream().flatMap(item -> fields(item).stream()).toList();
        }
        Map<String, List<DataNode>> members = new LinkedHashMap<>();
        node.items().forEach(item -> fields(item)
                .forEach(field -> members.computeIfAbsent(field.name(), key -> new ArrayList<>())
                        .add(field.named(""))));
        // A record's "name" is that of a job or of a machine, as the list's own name tells.
        return members.entrySet().stream()
                .map(member -> node.with(member.getValue())
                        .named(
                                member.getKey().matches("(?i)name|id")
                                                && !node.name().isEmpty()
                                        ? node.name()
                                        : member.getKey()))
                .toList();
    }

    private static boolean holdsRecords(DataNode node) {
        return node.cell().equals(Cell.START)
                || node.hasMembers()
                || !node.items().isEmpty() && holdsRecords(node.items().get(0));
    }

    /** Whether its members are jobs or machines by name, as in {@code {"A": [1, 2], "B": [3, 4]}}. */
    private static boolean isKeyedArray(DataNode node) {
        return node.hasMembers()
                && node.items().stream()
                        .allMatch(item -> item.isNumeric()
                                && item.depth() == node.depth() - 1
                                && !isKnown(item.name())
                                && (!holdsRecords(item) || isKeyedArray(item)));
    }

    private static boolean isKnown(String name) {
        return Role.ofHeader(name).isPresent()
                || Term.any(name, Term.TIME_ARRAY, Term.JOB_COUNT, Term.STAGE_COUNT, Term.SETUPS, Term.KNOWN_RESULT);
    }

    private Optional<DataNode> take(Predicate<DataNode> test) {
        Optional<DataNode> found = fields.stream().filter(test).findFirst();
        found.ifPresent(node -> fields.removeIf(field -> field == node));
        return found;
    }

    private Optional<DataNode> take(Term name, int depth) {
        return take(field -> field.depth() == depth && name.matches(field.name()));
    }

    private Optional<Integer> count(Term name) {
        return take(field -> !field.isList() && field.isNumeric() && name.matches(field.name()))
                .filter(field -> field.cell().isGiven())
                .map(field -> (int) field.cell().magnitude());
    }

    /** The user may name the array of any role. */
    private Optional<DataNode> take(Role role, Predicate<DataNode> otherwise) {
        Predicate<DataNode> isChosen = field -> options.all(Setting.COLUMN).stream()
                .anyMatch(choice -> choice.role() == role && choice.label().equalsIgnoreCase(field.name()));
        return take(isChosen).or(() -> take(otherwise));
    }

    /** Leaves out what the user ignores, and refuses data of another kind. */
    private void requireFlowShop() throws InputException {
        while (take(Role.IGNORE, field -> false).isPresent()) {
            findings.note("left out an array as asked");
        }
        if (fields.stream().anyMatch(field -> field.name().equals("lowerBound"))
                && fields.stream().anyMatch(field -> field.name().equals("algorithm"))) {
            throw findings.failure(Cell.START, "this is a result, and no shop; name the file that it was solved from");
        }
        for (DataNode factories : take(Term.FACTORY_COUNT, 0).stream().toList()) {
            FactoriesLayout.requireOne(factories.cell(), findings, Choice.column(factories.name(), Role.IGNORE));
        }
    }

    private ShopCells cells() throws InputException {
        requireFlowShop();
        Optional<DataNode> jobNames =
                take(Role.NAME, field -> field.depth() == 1 && Term.any(field.name(), Term.JOB_COUNT, Term.JOB_HEADER));
        Optional<DataNode> sizes =
                take(field -> field.depth() == 1 && field.isNumeric() && Term.STAGE_SIZES.matches(field.name()));
        Optional<DataNode> machineNames = take(field -> field.depth() == 1
                && !field.isNumeric()
                && Term.any(field.name(), Term.STAGE_COUNT, Term.MACHINE_HEADER));
        Map<Role, DataNode> attributes = new EnumMap<>(Role.class);
        for (Role role : List.of(Role.DUE, Role.RELEASE, Role.WEIGHT)) {
            take(role, field -> field.depth() == 1 && namesAttribute(field.name(), role))
                    .ifPresent(field -> attributes.put(role, field));
        }
        Optional<Integer> jobs = count(Term.JOB_COUNT)
                .or(() -> Stream.concat(jobNames.stream(), attributes.values().stream())
                        .map(field -> field.items().size())
                        .findFirst());
        Optional<Integer> machines = count(Term.STAGE_COUNT)
                .or(() ->
                        machineNames.or(() -> sizes).map(field -> field.items().size()));
        Optional<DataNode> setups = take(field -> field.depth() > 1 && Term.SETUPS.matches(field.name()));
        Optional<DataNode> routes = take(field -> field.depth() == 2
                && field.isNumeric()
                && (Term.any(field.name(), Term.STAGE_COUNT, Term.MACHINE_HEADER)
                        || field.name().matches("(?i)mc|routes?")));
        DataNode times = take(
                        Role.TIME,
                        field -> field.isList() && field.isNumeric() && Term.TIME_ARRAY.matches(field.name()))
                .or(() -> take(field -> field.depth() > 1 && field.isNumeric()))
                .orElseThrow(
                        () -> findings.failure(
                                Cell.START,
                                "this JSON, OPL or MiniZinc data has no matrix of times; give it one named processing_times, with a row per job"));
        if (routes.isPresent()) {
            JobShopLayout.requireOneRoute(matrix(routes.get()), findings);
        }
        DataNode shaped = shaped(times, jobs, machines);
        List<List<Cell>> rows = matrix(shaped);
        boolean isAcross = isAcross(times, rows, jobs, machines);
        rows = isAcross ? ShopCells.transposed(rows) : rows;
        ShopCells cells = new ShopCells(rows);
        for (DataNode names : jobNames.or(() -> keys(isAcross ? shaped.items().get(0) : shaped)).stream()
                .toList()) {
            attributes.put(Role.NAME, names);
        }
        for (Map.Entry<Role, DataNode> entry : attributes.entrySet()) {
            cells.with(entry.getKey(), sized(entry.getValue(), rows.size(), "job"));
            findings.note("read " + subject(entry.getValue()) + " as "
                    + entry.getKey().meaning());
        }
        for (DataNode names : machineNames
                .or(() -> keys(isAcross ? shaped : shaped.items().get(0)))
                .stream()
                .toList()) {
            cells.withMachineNames(sized(names, rows.get(0).size(), "machine").stream()
                    .map(Cell::text)
                    .toList());
        }
        if (sizes.isPresent()) {
            cells.withStageSizes(sized(sizes.get(), rows.get(0).size(), "stage"));
        }
        if (setups.isPresent()) {
            cells.withSetups(setups(setups.get(), rows.size(), rows.get(0).size()));
        }
        fields.stream()
                .filter(field -> field.isList() && field.isNumeric() && !Term.KNOWN_RESULT.matches(field.name()))
                .forEach(field -> findings.warn(
                        field.cell(),
                        "left out " + subject(field) + ", as its name is unknown",
                        Choice.column(field.name(), Role.DUE),
                        Choice.column(field.name(), Role.IGNORE)));
        return cells;
    }

    private static boolean namesAttribute(String name, Role role) {
        String initial = Setting.word(role).substring(0, 1);
        return name.equalsIgnoreCase(initial)
                || Role.ofHeader(name)
                        .or(() -> Role.ofHeader(name.replaceFirst("s$", "")))
                        .equals(Optional.of(role));
    }

    /** The names of an array's items, unless they are mere indexes. */
    private static Optional<DataNode> keys(DataNode array) {
        List<DataNode> names = array.items().stream()
                .map(item -> new DataNode("", item.cell().withText(item.name()), false, List.of()))
                .toList();
        return Optional.of(array.with(names)).filter(keys -> array.hasMembers() && !keys.isNumeric());
    }

    private static String subject(DataNode array) {
        return array.name().isEmpty() ? "the array" : "the array " + PlainText.quoted(array.name());
    }

    /** A flat list in rows, of which MiniZinc's {@code array2d} names the first index. */
    private DataNode shaped(DataNode times, Optional<Integer> jobs, Optional<Integer> machines) throws InputException {
        boolean isCall = times.cell().text().startsWith("array");
        DataNode flat = isCall ? times.items().get(times.items().size() - 1) : times;
        if (flat.depth() > 1) {
            return flat;
        }
        String index = isCall ? times.first().cell().text().replaceFirst(".*\\.\\.", "") : "";
        Optional<Integer> named = Term.STAGE_COUNT.matches(index)
                ? machines
                : jobs.or(() -> machines.map(count -> flat.items().size() / Math.max(1, count)));
        long rows = NumberLiteral.whole(index).orElse(named.orElse(0));
        if (rows < 1 || flat.items().isEmpty() || flat.items().size() % rows != 0) {
            throw findings.failure(
                    times.cell(),
                    subject(times) + " is one list, and no size says how it divides into jobs; give it a row per job");
        }
        return times.with(ShopCells.chunks(flat.items(), (int) (flat.items().size() / rows)).stream()
                .map(row -> row.get(0).with(row))
                .toList());
    }

    /** Where each entry is a list, it is a machine with its time, or the points of a fuzzy time. */
    private List<List<Cell>> matrix(DataNode array) throws InputException {
        List<List<Cell>> rows = new ArrayList<>();
        DataNode model = array.items().get(0);
        boolean arePairs = array.depth() == 3 && model.items().get(0).items().size() == 2;
        for (DataNode row : array.items()) {
            if (row.items().size() != model.items().size() || row.items().isEmpty()) {
                throw findings.failure(
                        row.cell(),
                        "this row of " + subject(array) + " has "
                                + Figures.count(row.items().size(), "item") + ", but the first has "
                                + model.items().size()
                                + "; in a flow shop every job has a time for each machine, or null to skip it");
            }
            rows.add(row.items().stream()
                    .map(entry -> arePairs ? entry.first().cell() : cell(entry))
                    .toList());
        }
        if (!arePairs) {
            return rows;
        }
        JobShopLayout.requireOneRoute(rows, findings);
        return array.items().stream()
                .map(row -> row.items().stream()
                        .map(pair -> pair.items().size() == 2 ? pair.cells().get(1) : pair.cell())
                        .toList())
                .toList();
    }

    private static Cell cell(DataNode entry) {
        return entry.isList()
                ? entry.cell()
                        .withText(entry.cells().stream().map(Cell::text).collect(Collectors.joining(", ", "(", ")")))
                : entry.cell();
    }

    private boolean isAcross(DataNode times, List<List<Cell>> rows, Optional<Integer> jobs, Optional<Integer> machines)
            throws InputException {
        int height = rows.size();
        int width = rows.get(0).size();
        boolean fitsDown = jobs.orElse(height) == height && machines.orElse(width) == width;
        boolean fitsAcross = jobs.orElse(width) == width && machines.orElse(height) == height;
        if (!fitsDown && !fitsAcross) {
            throw findings.failure(
                    times.cell(),
                    subject(times) + " has " + Figures.count(height, "row") + " of " + width
                            + ", but the other data has "
                            + Stream.concat(
                                            jobs.map(n -> Figures.count(n, "job")).stream(),
                                            machines.map(m -> Figures.count(m, "machine")).stream())
                                    .collect(Collectors.joining(" and ")));
        }
        boolean isKeyedByMachine =
                times.hasMembers() && Term.any(times.items().get(0).name(), Term.MACHINE_LABEL, Term.STATION);
        boolean isAcross =
                options.jobsIn().map(JobsIn.COLUMNS::equals).orElse(!fitsDown || fitsAcross && isKeyedByMachine);
        findings.note("read the times from " + subject(times));
        if (fitsDown && fitsAcross && !options.has(Setting.JOBS_IN) && !times.hasMembers() && height < 2 * width) {
            findings.warn(
                    times.cell(),
                    "read a row per job, but no size shows which way jobs run",
                    Setting.JOBS_IN.to("rows"),
                    Setting.JOBS_IN.to("columns"));
        } else {
            findings.noteDirection(isAcross);
        }
        return isAcross;
    }

    private List<Cell> sized(DataNode array, int count, String noun) throws InputException {
        if (array.items().size() != count) {
            throw findings.failure(
                    array.cell(),
                    subject(array) + " has " + Figures.count(array.items().size(), "item") + " for "
                            + Figures.count(count, noun),
                    Choice.column(array.name(), Role.IGNORE));
        }
        return array.cells();
    }

    /** One matrix for all machines, or one for each, with the machine as the first index or the last. */
    private List<List<List<Cell>>> setups(DataNode array, int jobs, int machines) throws InputException {
        findings.note("read " + subject(array) + " as setups, from a row's job to a column's");
        boolean isMachineLast = array.depth() == 3 && array.items().size() != machines;
        List<List<List<Cell>>> matrices = new ArrayList<>();
        SetupSheet.requireFew((long) jobs * jobs * machines, array.cell(), findings);
        for (int k = 0; k < machines; k++) {
            DataNode matrix = array.depth() == 2 || isMachineLast
                    ? array
                    : array.items().get(k).named(array.name());
            sized(matrix, jobs, "job");
            List<List<Cell>> rows = new ArrayList<>();
            for (DataNode row : matrix.items()) {
                List<Cell> cells = new ArrayList<>(sized(row.named(array.name()), jobs, "job"));
                for (int to = 0; to < jobs && isMachineLast; to++) {
                    cells.set(
                            to,
                            sized(row.items().get(to).named(array.name()), machines, "machine")
                                    .get(k));
                }
                rows.add(cells);
            }
            matrices.add(rows);
        }
        return matrices;
    }
}
