package org.flowshop.solver;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the known word that someone probably meant. */
public final class Spelling {
    private static final int LONGEST_WORD = 64;
    private static final int LONGEST_LIST = 20;

    private Spelling() {}

    /** The closest known word, if one is close. Letter case counts for nothing, and two swapped letters for one slip. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        if (word.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String typed = word.toLowerCase(Locale.ROOT);
        Optional<String> best = Optional.empty();
        int least = Math.max(2, word.length() / 3) + 1;
        for (String candidate : known) {
            String lower = candidate.toLowerCase(Locale.ROOT);
            boolean begun = typed.length() >= 3 && lower.startsWith(typed);
            if (begun || Math.abs(lower.length() - typed.length()) < least) {
                int slips = begun ? Math.min(2, lower.length() - typed.length()) : distance(typed, lower);
                if (slips < least && slips < Math.max(typed.length(), lower.length())) {
                    least = slips;
                    best = Optional.of(candidate);
                }
            }
        }
        return best;
    }

    /** A message such as {@code unknown algorithm 'nhe'; did you mean 'neh'?}. */
    public static String unknown(String kind, String word, Collection<String> known) {
        String choices =
                known.isEmpty() || known.size() > LONGEST_LIST ? "" : "; choose from " + String.join(", ", known);
        return "unknown " + kind + " '" + word + "'"
                + nearest(word, known)
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse(choices);
    }

    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
