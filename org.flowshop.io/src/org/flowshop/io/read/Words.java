package org.flowshop.io.read;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the usual headers and labels mean, in English and a few other languages. Case, accents and punctuation count for nothing. */
final class Words {
    private static final String JOB =
            "jobs?|orders?|tasks?|parts?|items?|products?|articles?|lots?|batch|sku|wo|ticket|serial|auftrag|auftrage|auftrags|fertigungsauftrag|orden|ordre"
                    + "|artikel|produkt|teil|zadanie|zlecenie|tache|commande|produit|trabajo|tarea|pedido|producto|tarefa|lavoro|ordine|заказ|работа|деталь|工件|作业|订单|ジョブ|작업";
    private static final String LABEL = "id|no|nr|num|number|nummer|n°|name|ref|nom|nombre|nazwa|номер";
    private static final String MACHINE =
            "machines?|stations?|stages?|resources?|work ?cent(?:er|re)s?|work ?stations?|equipment|departments?|dept|maschinen?|anlage|poste|arbeitsplatz|maszyna|maquina|macchina|станок|машина|机器|機械";
    private static final String STEP =
            "step|seq|sequence|op|operation|process|position|pos|vorgang|arbeitsgang|schritt";

    private static final Pattern JOB_HEADER =
            whole("(?:(?:work|works|production|prod|manufacturing|shop|sales|customer) ?)?(?:" + JOB + ")(?: ?(?:code|"
                    + LABEL + "))?|" + LABEL
                    + "|j|#|index|unnamed 0|lp|(?:s|sr|sl|po|mo) ?(?:no|nr|number)|(?:n°|no) (?:of|de commande)");
    private static final Pattern MACHINE_HEADER = whole("(?:" + MACHINE + ")(?: ?(?:" + LABEL + "))?|m");
    private static final Pattern STEP_HEADER = whole("(?:" + STEP + ")(?: ?(?:" + LABEL + "|order|seq))?");
    private static final Pattern JOB_LABEL = whole("(?:" + JOB + "|j)(?: ?\\d+| [a-z])");
    private static final Pattern MACHINE_LABEL =
            whole("(?:p |time )?(?:" + MACHINE + "|m|mc|mach|op|operation)(?: ?\\d+| [a-z])");
    private static final Pattern KIND = whole("job|task|order|machine|station|stage");
    private static final Pattern TIME = whole(
            "(?:(?:processing|process|proc|run|cycle|op|operation|unit|machine|std|standard) ?)?(?:times?|duration|minutes|mins|hours|seconds)(?: per \\w+)?"
                    + "|p|pt|p ?ij|dauer|zeit|bearbeitungszeit|czas|duree|temps|tiempo|duracion|tempo|время|时间");
    private static final Pattern REMARK = whole(
            "(?:notes?|comments?|remarks?|makespan|cmax|optimum|optimal|upper bound|lower bound|exported|generated|created|printed|updated"
                    + "|best (?:known|makespan|order|sequence|solution|value))(?: .*)?"
                    + "|(?:source|best|ub|lb|seed|page|rows?|records?|count|version|author|sequence|min|max|minimum|maximum|median)(?: \\d+(?: .*)?)?");
    private static final Pattern UNRELATED = whole(
            "(?:.* )?(?:notes?|comments?|remarks?|customer|client|price|costs?|revenue|profit|margin|status|description|date|year|week"
                    + "|phone|zip|kg|overdue|flag|eur|usd|slack|lateness|tardiness|makespan|bemerkung|kunde|preis|kosten|datum|id|number|no|nr)|.+ code|\\D+ (?:lbs?|mm|cm|°c|°f)"
                    + "|(?:planned |actual )?(?:start|end|completion)(?: time)?|finish (?:time|at)|sequence|seq|position|rank|value|info|memo|text|details"
                    + "|(?:part |sheet )?(?:length|width|height|depth|thickness|diameter|area|mass|size|temp|temperature|lange|breite|hohe|dicke)(?: \\S{1,4})?"
                    + "|rev|revision|version|drawing|material|shift|line|plant|rush|urgent|done|operators?|lead time|lead|scrap|yield|sales|stock|month");
    private static final Pattern STATION = whole(
            "(?:.* )?(?:cut|saw|drill|mill|turn|lathe|grind|weld|bend|press|punch|stamp|laser|cnc|deburr|sand|polish|wash|paint|coat|dry|oven|bake"
                    + "|cure|mix|fill|print|fold|bind|sew|dye|cast|forg|machining|mou?ld|assembl|inspect|test|pack|packag|finish)"
                    + "(?:[tn]?ing|e|y|ion|er)?(?: \\d+)?|(?:sag|fras|bohr|dreh|schleif|schwei(?:ß|ss)|lackier|verpack)en|montage");
    private static final Pattern SETUPS =
            Pattern.compile("set ?ups?|change ?overs?|rust|umrust|przezbro|changement|preparacion");
    private static final Pattern FROM = whole("(?:from|previous|prev|before|von|de)(?: .*)?");
    private static final Pattern TO = whole("(?:to|next|after|nach|vers)(?: .*)?");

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

    static boolean isProductHeader(String text) {
        return key(text).matches("(?:produ[ck]t|part|item|article|artikel|model|sku).*");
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

    /** Such as {@code Welding}. */
    static boolean isStation(String text) {
        return is(STATION, text);
    }

    /** The start of a line under a table that is no job. */
    static boolean isRemark(String text) {
        return is(REMARK, text);
    }

    /** A header of numbers that are surely no times. */
    static boolean isUnrelated(String text) {
        return is(UNRELATED, text)
                || text.chars()
                        .anyMatch(c -> c == '%' || c == '?' || Character.getType(c) == Character.CURRENCY_SYMBOL);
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

    static boolean hasLetter(String text) {
        return text.codePoints().anyMatch(Character::isLetter);
    }
}
