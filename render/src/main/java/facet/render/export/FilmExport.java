package facet.render.export;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.render.PictureExport;
import facet.render.PictureFormat;
import facet.render.StillExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** Writes a film. The window and {@code facet render} share it. */
public final class FilmExport {
    private FilmExport() {}

    /**
     * Uses a GL context of its own. If it fails or is cancelled, only the finished frames of a sequence stay.
     *
     * @param file a GIF, an MP4, the pattern of a PNG or OpenEXR sequence, or one such file for a single frame
     */
    public static void write(Film film, FrameRange frames, Path file, Monitor monitor) {
        FilmKind kind = FilmKind.of(file)
                .orElseThrow(() -> new FacetException(file + ": the name must end in .png, .exr, .gif or .mp4"));
        film.check(frames);
        if (film.pixelArt().isPresent() && kind == FilmKind.EXR) {
            throw new FacetException(file + ": OpenEXR holds light, and pixel art has none; write a PNG");
        }
        Monitor quiet = warningOnce(monitor);
        if (!kind.isSequence() && !PictureExport.isDrawnAtOnce(film.size())) {
            throw new FacetException(
                    file + ": is too large for a GIF or an MP4, which go up to 3840x2400; write a PNG sequence");
        }
        switch (kind) {
            case PNG, EXR -> writeSequence(film, frames, file, quiet);
            case GIF -> UserFiles.write(file, out -> GifWriter.write(film, frames, out, quiet.about(file)));
            case MP4 -> Ffmpeg.INSTALLED.write(film, frames, file, quiet);
        }
    }

    /** Every frame would give the same warnings. */
    static Monitor warningOnce(Monitor monitor) {
        Set<String> said = ConcurrentHashMap.newKeySet();
        return monitor.warningTo(message -> {
            if (said.add(message)) {
                monitor.warn(message);
            }
        });
    }

    private static void writeSequence(Film film, FrameRange frames, Path file, Monitor monitor) {
        IntFunction<Path> names =
                frames.count() == 1 && !FrameNames.isPattern(file) ? any -> file : new FrameNames(file)::of;
        if (!Files.isDirectory(UserFiles.folderOf(file))) {
            throw new FacetException(file + ": no such folder");
        }
        if ((frames.count() == 1 && film.pixelArt().isEmpty())
                || !PictureExport.isDrawnAtOnce(film.size())
                || film.picture().get(PictureExport.FORMAT).forFile(file) != PictureFormat.PNG_8) {
            // Their rows go to the file as they are read, so there is nothing to encode meanwhile.
            AtomicInteger done = new AtomicInteger();
            Monitor ofFrame = monitor.within(share -> (done.get() + share) / frames.count());
            try (StillExport export = new StillExport(film.picture(), ofFrame)) {
                for (int number = frames.first(); number <= frames.last(); number++) {
                    export.write(film.request(number), Optional.empty(), names.apply(number));
                    done.incrementAndGet();
                }
            }
            return;
        }
        try {
            FrameSequence.of(film, frames, monitor)
                    .playInto((place, picture) ->
                            UserFiles.write(names.apply(frames.first() + place), picture::writePng));
        } catch (IOException e) {
            throw FacetException.about(file, e);
        }
    }
}
