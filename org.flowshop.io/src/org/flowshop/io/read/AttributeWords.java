package org.flowshop.io.read;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The usual headers of what describes a job beyond its times, as {@link Words#key} spells them. */
final class AttributeWords {
    private static final String OWNER = "(?:(?:job|order|customer|material|part|product|planned|total) )?";

    private static final Map<Role, Pattern> PATTERNS = new EnumMap<>(
            Map.of(
                    Role.DUE,
                    whole(
                            "(?:.* )?(?:due|deadlines?)(?: .*)?|due(?:dates?|times?|by|day)|(?:.* )?(?:delivery|ship|shipping|dispatch|target) date"
                                    + "|(?:need|needed|required|requested|req|wanted|finish|complete|deliver|ship) (?:by|date)(?: date)?"
                                    + "|promised?(?: date| by| for)?|delivery time|latest (?:finish|end)|d ?j|d ?i|dd"
                                    + "|(?:liefer|end|wunsch|falligkeits)?termin|(?:liefer|falligkeits)datum|fallig(?:keit| am)?"
                                    + "|(?:date d )?echeance|date (?:de livraison|limite)|delai|fecha (?:de )?(?:entrega|limite)|vencimiento"
                                    + "|scadenza|prazo|срок|交货期|交期|納期"),
                    Role.RELEASE,
                    whole(
                            "(?:released?|ready|arrival|available|availability) ?(?:dates?|times?|at|from|on|day)?"
                                    + "|date (?:released|available)|earliest(?: start)?(?: date| time)?|not before|start after|r ?j|r ?i"
                                    + "|freigabe(?:datum|termin)?|ankunft|fruhester start|verfugbar ab|date de disponibilite|llegada"),
                    Role.WEIGHT,
                    whole(
                            "(?:tardiness |lateness |late |priority )?(?:weights?|weighting|wt|penalty|priority|priorities|prio|importance|urgency)"
                                    + "(?: level| factor| score)?|w ?j|w ?i|gewicht(?:ung)?|prioritat|priorite|prioridad|priorita|priorytet"
                                    + "|waga|poids|peso|приоритет|优先级|優先度"),
                    Role.QUANTITY,
                    whole(
                            "(?:(?:lot|batch|ordered|required|open) )?(?:quantity|quantities|qty|quant)(?: ordered| required| open| to make)?"
                                    + "|(?:(?:no|number) of )?(?:pieces|pcs|units)|(?:no|number) of (?:parts|items)|count|amount|demand"
                                    + "|(?:lot|batch|order) ?size|(?:auftrags)?menge|anzahl|stuck(?:zahl)?|losgro(?:ß|ss)e|quantite|qte"
                                    + "|cantidad|unidades|quantita|quantidade|ilosc|количество|数量"),
                    Role.VOLUME,
                    whole("volumes?|vol|volumen"),
                    Role.FAMILY,
                    whole(
                            "(?:setup |changeover )?(?:family|families|group|type|class|category|colou?r)(?: code| id| name| no)?"
                                    + "|product line|(?:produkt|teile|rust)?(?:familie|gruppe)|famille|familia|famiglia|rodzina|farbe|couleur")));

    /** Over times these are stations; only over calendar dates are they due dates. */
    private static final Pattern DUE_IF_DATES =
            whole("delivery|ship|shipping|dispatch|target|required|needed|lieferung|livraison|entrega");

    private static final Pattern ASIDE = Pattern.compile("(?i)\\s*[(\\[](?!kg|g\\b|lb|t\\b)[^(\\[]{1,20}[)\\]]$");

    private AttributeWords() {}

    private static Pattern whole(String alternatives) {
        return Pattern.compile(OWNER + "(?:" + alternatives + ")");
    }

    static Optional<Role> role(String header) {
        String key = Words.key(ASIDE.matcher(Title.of(header).name()).replaceFirst(""));
        return PATTERNS.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static boolean isDueIfDates(String header) {
        return DUE_IF_DATES.matcher(Words.key(header)).matches();
    }

    /** What a paper means by a single letter beside p1, p2 or M1, M2. */
    static Optional<Role> symbol(String header) {
        return Optional.ofNullable(
                Map.of("d", Role.DUE, "r", Role.RELEASE, "w", Role.WEIGHT).get(header.toLowerCase(Locale.ROOT)));
    }
}
