package org.flowshop.io.chart;

/** A colour in sRGB. Each part is from 0 to 255, and an alpha of 255 is opaque. */
public record Colour(int red, int green, int blue, int alpha) {
    /** An opaque colour from {@code 0xRRGGBB}. */
    public static Colour of(int rgb) {
        return new Colour(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 255);
    }

    /** The same colour with this share of its opacity. */
    public Colour faded(double share) {
        return new Colour(red, green, blue, (int) Math.round(alpha * share));
    }

    /** Black or white, whichever is easier to read on this colour. */
    public Colour ink() {
        return of(0.299 * red + 0.587 * green + 0.114 * blue > 130 ? 0x000000 : 0xFFFFFF);
    }
}
