package dev.farkas.formats;

import dev.farkas.formats.svg.DiagramDrawing;
import dev.farkas.formats.svg.NetworkDrawing;
import dev.farkas.formats.svg.TourDrawing;
import dev.farkas.formats.text.Compression;
import dev.farkas.formats.text.TextFault;
import dev.farkas.picture.Picture;
import dev.farkas.picture.geometry.Diagram;
import dev.farkas.picture.geometry.NetworkPicture;
import dev.farkas.picture.geometry.TourPicture;
import java.nio.file.Path;

/** Draws pictures as SVG files, from geometry that is computed elsewhere. */
public final class SvgFiles {
    private SvgFiles() {}

    /**
     * Draws a picture. Its texts stay text, whatever characters they have.
     *
     * @throws FormatException if the name is not that of an SVG file, or writing fails; an existing file is left whole
     */
    public static void write(Picture picture, Path file) throws FormatException {
        TextFiles.write(file, warning -> {}, (out, notes) -> {
            if (!Compression.formatExtension(file).equals(".svg")) {
                throw new TextFault("the name of a picture must end in .svg");
            }
            out.write(svg(picture));
        });
    }

    private static String svg(Picture picture) {
        if (picture instanceof Diagram diagram) return DiagramDrawing.svg(diagram);
        if (picture instanceof TourPicture tour) return TourDrawing.svg(tour);
        if (picture instanceof NetworkPicture network) return NetworkDrawing.svg(network);
        throw new IllegalArgumentException("only a picture that Farkas has made can be drawn");
    }
}
