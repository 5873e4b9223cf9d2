package org.flowshop.io.read;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the usual headers and labels mean, in English and a few other languages. Case, accents and punctuation count for nothing. */
final class Words {
    private static final String JOB =
            "jobs?|orders?|tasks?|parts?|items?|products?|articles?|lots?|batch|sku|wo|auftrag|auftrage|auftragsnummer|auftragsnr"
                    + "|artikel|produkt|teil|zadanie|zlecenie|tache|commande|produit|trabajo|tarea|pedido|producto|tarefa|lavoro|ordine|заказ|работа|деталь|工件|作业|订单|ジョブ|작업";
    private static final String LABEL = "id|no|nr|num|number|nummer|n°|name|ref|nom|nombre|nazwa|номер";
    private static final String MACHINE =
            "machines?|stations?|stages?|resources?|work ?cent(?:er|re)s?|work ?stations?|maschinen?|arbeitsplatz|maszyna|maquina|macchina|станок|машина|机器|機械";
    private static final String STEP = "step|seq|sequence|op|operation|process|position|pos|vorgang|schritt";

    private static final Pattern JOB_HEADER = whole("(?:(?:work|production|shop|sales) ?)?(?:" + JOB + ")(?: ?(?:code|"
            + LABEL + "))?|" + LABEL + "|j|#|index|unnamed 0|lp");
    private static final Pattern MACHINE_HEADER = whole("(?:" + MACHINE + ")(?: ?(?:" + LABEL + "))?|m");
    private static final Pattern STEP_HEADER = whole("(?:" + STEP + ")(?: ?(?:" + LABEL + "|order|seq))?");
    private static final Pattern JOB_LABEL = whole("(?:" + JOB + "|j)(?: ?\\d+| [a-z])");
    private static final Pattern MACHINE_LABEL =
            whole("(?:p |time )?(?:" + MACHINE + "|m|mc|mach|op|operation)(?: ?\\d+| [a-z])");
    private static final Pattern KIND = whole("job|task|order|machine|station|stage");
    private static final Pattern TIME = whole(
            "(?:(?:processing|process|proc|run|cycle|op|operation|unit) ?)?(?:times?|duration|minutes|mins|hours|seconds)"
                    + "|p|pt|p ?ij|dauer|zeit|bearbeitungszeit|czas|duree|temps|tiempo|duracion|tempo|время|时间");
    private static final Pattern TOTAL = whole(
            "(?:grand |sub ?|row |column |job |machine )?(?:totals?|sums?)(?: .*)?|.+ total|summe|gesamt.*|suma|razem|somme|totale|totaal"
                    + "|итого|всего|合计|合計|总计|합계|σ|average|avg|mean|mittelwert|machine load|workload");
    private static final Pattern STATISTIC = whole("min|max|minimum|maximum|median|std ?dev|standard deviation");
    private static final Pattern REMARK = whole(
            "(?:notes?|comments?|remarks?|source|makespan|cmax|best|optimum|optimal|upper bound|lower bound|ub|lb|seed|exported|generated"
                    + "|created|printed|updated|page|rows?|records?|count|version|author|min|max|minimum|maximum|median)(?: \\D.*| \\d+(?: .*)?)?");
    private static final Pattern UNRELATED = whole(
            "(?:.* )?(?:notes?|comments?|remarks?|customer|client|price|costs?|revenue|profit|margin|status|description|date|year|week"
                    + "|phone|zip|kg|eur|usd|slack|lateness|tardiness|makespan|bemerkung|kunde|preis|kosten|id|number)|.+ code|start(?: time)?|end(?: time)?|completion(?: time)?|sequence|seq|position|rank|value");
    private static final Pattern SETUPS =
            Pattern.compile("set ?ups?|change ?overs?|rust|umrust|przezbro|changement|preparacion");
    private static final Pattern FROM = whole("(?:from|previous|prev|before|von|de)(?: .*)?");
    private static final Pattern TO = whole("(?:to|next|after|nach|vers)(?: .*)?");

    private static final Map<Role, Pattern> ATTRIBUTES = new EnumMap<>(
            Map.of(
                    Role.DUE,
                            whole(
                                    "(?:job )?(?:due ?(?:dates?|times?|by|at|in|day)?|deadlines?|delivery (?:date|time)|d ?j|d ?i|dd|(?:liefer)?termin|fallig(?:keit)?|echeance|fecha de entrega|срок|交货期|納期)"),
                    Role.RELEASE,
                            whole(
                                    "(?:job )?(?:(?:released?|ready|arrival|available) ?(?:dates?|times?|at|from|day)?|earliest(?: start)?|r ?j|r ?i|freigabe|ankunft)"),
                    Role.WEIGHT,
                            whole(
                                    "(?:job )?(?:weights?|wt|priority|priorities|prio|importance|w ?j|w ?i|gewicht(?:ung)?|prioritat|priorite|prioridad|priorytet|waga|poids|приоритет)"),
                    Role.QUANTITY,
                            whole(
                                    "(?:order |job )?(?:quantity|quantities|qty|quant|pieces|pcs|units|count|amount|(?:lot|batch|order) ?size|menge|anzahl|stuck(?:zahl)?|quantite|cantidad|ilosc|количество|数量)"),
                    Role.VOLUME, whole("(?:job )?(?:volumes?|vol|volumen)"),
                    Role.FAMILY,
                            whole(
                                    "(?:setup |product |part |job )?(?:family|families|group|type|class|category|colou?r|familie|famille|familia|rodzina|farbe)")));

    private static final Pattern HUMP = Pattern.compile("(?=\\p{Lu})(?<=\\p{Ll}{2})");
    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}°]+");

    private Words() {}

    private static Pattern whole(String alternatives) {
        return Pattern.compile("(?:" + alternatives + ")");
    }

    /** Lower case, without accents, and with one space for any punctuation or a camel-case hump. */
    static String key(String text) {
        String cut = text.length() > 100 ? text.substring(0, 100) : text;
        String bare = ACCENT.matcher(Normalizer.normalize(HUMP.matcher(cut).replaceAll(" "), Normalizer.Form.NFD))
                .replaceAll("");
        return PUNCTUATION
                .matcher(Normalizer.normalize(bare, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    private static boolean is(Pattern pattern, String text) {
        return pattern.matcher(key(text)).matches();
    }

    static boolean isJobHeader(String text) {
        return text.equals("#") || is(JOB_HEADER, text);
    }

    static boolean isMachineHeader(String text) {
        return is(MACHINE_HEADER, text);
    }

    static boolean isStepHeader(String text) {
        return is(STEP_HEADER, text);
    }

    static boolean isTimeHeader(String text) {
        return is(TIME, text);
    }

    /** Such as {@code J3} or {@code Job A}. */
    static boolean isJobLabel(String text) {
        return is(JOB_LABEL, text);
    }

    /** Such as {@code M3} or {@code Station 2}. */
    static boolean isMachineLabel(String text) {
        return is(MACHINE_LABEL, text);
    }

    /** A word that makes a name with the number after it. */
    static boolean isKind(String text) {
        return text.length() < 8 && KIND.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    /** The label of a row that sums a table up. */
    static boolean isSummary(String text) {
        return isTotal(text) || is(STATISTIC, text);
    }

    static boolean isTotal(String text) {
        return is(TOTAL, text);
    }

    /** The start of a line under a table that is no job. */
    static boolean isRemark(String text) {
        return is(REMARK, text);
    }

    /** A header of numbers that are surely no times. */
    static boolean isUnrelated(String text) {
        return is(UNRELATED, text)
                || text.chars().anyMatch(c -> c == '%' || Character.getType(c) == Character.CURRENCY_SYMBOL);
    }

    static boolean mentionsSetups(String text) {
        return SETUPS.matcher(key(text)).find();
    }

    static boolean isFrom(String text) {
        return is(FROM, text);
    }

    static boolean isTo(String text) {
        return is(TO, text);
    }

    static Optional<Role> attribute(String header) {
        String key = key(header.replaceFirst("(?i)\\s*[(\\[](?!kg|g\\b|lb|t\\b)[^(\\[]{1,20}[)\\]]$", ""));
        return ATTRIBUTES.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static boolean hasLetter(String text) {
        return text.codePoints().anyMatch(Character::isLetter);
    }
}
