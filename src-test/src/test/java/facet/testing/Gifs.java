package facet.testing;

import facet.model.base.Picture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;

/** A GIF as a browser plays it. Its delays are in hundredths of a second. */
public record Gifs(List<Picture> frames, List<Integer> delays, boolean loops) {
    public static Gifs read(Path file) throws IOException {
        List<Picture> frames = new ArrayList<>();
        List<Integer> delays = new ArrayList<>();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (var in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            int[] canvas = new int[width * height];
            for (int i = 0; i < reader.getNumImages(true); i++) {
                int[] drawn = reader.read(i).getRGB(0, 0, width, height, null, 0, width);
                Arrays.setAll(canvas, at -> drawn[at] >>> 24 == 0 ? canvas[at] : drawn[at]);
                frames.add(new Picture(width, height, canvas.clone()));
                var notes = (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                var control = (IIOMetadataNode)
                        notes.getElementsByTagName("GraphicControlExtension").item(0);
                delays.add(Integer.valueOf(control.getAttribute("delayTime")));
                if (control.getAttribute("disposalMethod").equals("restoreToBackgroundColor")) {
                    Arrays.fill(canvas, 0);
                }
            }
        } finally {
            reader.dispose();
        }
        return new Gifs(
                frames,
                delays,
                Files.readString(file, StandardCharsets.ISO_8859_1).contains("NETSCAPE2.0"));
    }
}
