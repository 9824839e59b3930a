package facet.model.document.stamp;

import facet.model.base.FacetException;
import facet.model.base.Suggestions;
import facet.model.base.UserFiles;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.VoxelLimits;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A TrueType or OpenType font, which the JDK reads and lays out. */
public final class OutlineFont implements Typeface {
    /** Letters advance by whole cells, so that equal letters get equal voxels. */
    private static final FontRenderContext WHOLE_CELLS = new FontRenderContext(null, true, false);

    private static final float MEASURING_SIZE = 1000;

    /** Of 255. A cell is filled a little before it is half covered, so that thin strokes survive. */
    private static final int LEAST_COVER = 110;

    private static final int MOST_MEGABYTES = 128;

    private final String name;
    private final Font font;

    private OutlineFont(String name, Font font) {
        this.name = name;
        this.font = font;
    }

    /** The full names of the installed fonts, such as "DejaVu Sans Bold". Empty on a machine that has none. */
    public static List<String> installedNames() {
        return installed().stream()
                .map(each -> each.getFontName(Locale.ROOT))
                .distinct()
                .sorted()
                .toList();
    }

    /** By its full name or its family's, in any letter case. */
    public static OutlineFont named(String name) {
        List<Font> all = installed();
        Font found = all.stream()
                .filter(each -> each.getFontName(Locale.ROOT).equalsIgnoreCase(name))
                .findFirst()
                .or(() -> all.stream()
                        .map(each -> each.getFamily(Locale.ROOT))
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .map(family -> new Font(family, Font.PLAIN, 1)))
                .orElseThrow(() -> Suggestions.unknown("font", name, installedNames()));
        return new OutlineFont("the font '" + name + "'", found);
    }

    public static OutlineFont ofFile(Path file) {
        // Given the bytes, the JDK would copy them into a temporary file each time.
        return UserFiles.parse(file, MOST_MEGABYTES, bytes -> {
            try {
                return new OutlineFont(file.toString(), Font.createFont(Font.TRUETYPE_FONT, file.toFile()));
            } catch (FontFormatException | IOException e) {
                throw new FacetException("not a TrueType or OpenType font that can be read", e);
            } catch (RuntimeException | LinkageError | InternalError e) {
                throw new FacetException("Java cannot read fonts on this machine; install fontconfig and a font", e);
            }
        });
    }

    @Override
    public Line set(String text, int height) {
        int missing = font.canDisplayUpTo(text);
        if (missing >= 0) {
            throw Typeface.noGlyph(name, text.codePointAt(missing));
        }
        if (text.isEmpty()) {
            return new Line(0, ink -> {});
        }
        TextLayout layout = new TextLayout(text, font.deriveFont((float) (height / capitalShare())), WHOLE_CELLS);
        return new Line(Math.round(layout.getAdvance()), ink -> draw(layout.getOutline(null), ink));
    }

    /** The height of an H as a share of the font's size, or what is usual if it has none. */
    private double capitalShare() {
        double top = font.canDisplay('H')
                ? -font.deriveFont(MEASURING_SIZE)
                        .createGlyphVector(WHOLE_CELLS, "H")
                        .getOutline()
                        .getBounds2D()
                        .getMinY()
                : 0;
        return top > MEASURING_SIZE / 10 ? top / MEASURING_SIZE : 0.7;
    }

    private static void draw(Shape outline, Ink ink) {
        Rectangle box = outline.getBounds();
        if (box.isEmpty()) {
            return;
        }
        VoxelLimits.check(new CellBox(Cell.ORIGIN, new Cell(box.width, box.height, 0)));
        BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.translate(-box.x, -box.y);
        graphics.setColor(Color.WHITE);
        graphics.fill(outline);
        graphics.dispose();
        Raster cover = image.getRaster();
        for (int row = 0; row < box.height; row++) {
            for (int column = 0; column < box.width; column++) {
                if (cover.getSample(column, row, 0) >= LEAST_COVER) {
                    ink.fill(box.x + column, -1 - box.y - row);
                }
            }
        }
    }

    /** Without Java's own names, such as Dialog.bold, which stand for other fonts on each machine. */
    private static List<Font> installed() {
        try {
            return Arrays.stream(
                            GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                    .filter(each -> !each.getFontName(Locale.ROOT).matches(".*\\.(plain|bold|italic|bolditalic)"))
                    .toList();
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            return List.of();
        }
    }
}
