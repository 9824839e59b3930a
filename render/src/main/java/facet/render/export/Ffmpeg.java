package facet.render.export;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.OperatingSystem;
import facet.model.base.Picture;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.look.Sky;
import facet.render.PictureExport;
import facet.render.gl.Size;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Has the ffmpeg program encode an MP4 that plays everywhere: H.264 in 4:2:0, with even sides. */
public final class Ffmpeg {
    /** The one on the {@code PATH}, or else where this system's package managers put it. */
    public static final Ffmpeg INSTALLED = new Ffmpeg(placesOn(OperatingSystem.current(), System.getenv()));

    public static final String MISSING = missingOn(OperatingSystem.current());

    /**
     * Players take HD video for BT.709, while ffmpeg would convert with BT.601. From version 7 the encoder takes its colour
     * tags from the frames and not from its options, so a filter sets them.
     */
    private static final String ENCODING =
            "-vf scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd+full_chroma_int,format=yuv420p,"
                    + "setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv"
                    + " -c:v libx264 -crf 17 -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv -movflags +faststart -f mp4";

    /** They are tried in order at each use, so one that was installed meanwhile is found. */
    private final List<String> places;

    Ffmpeg(List<String> places) {
        this.places = places;
    }

    /** A program that the Finder starts lacks the shell's {@code PATH}, and a running one on Windows lacks what was added since. */
    static List<String> placesOn(OperatingSystem system, Map<String, String> environment) {
        Stream<String> folders = switch (system) {
            case MACOS -> Stream.of("/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin");
            case LINUX -> Stream.of("/usr/local/bin", "/snap/bin", "/home/linuxbrew/.linuxbrew/bin");
            case WINDOWS ->
                Stream.of(
                                Map.entry("LOCALAPPDATA", "/Microsoft/WinGet/Links"),
                                Map.entry("USERPROFILE", "/scoop/shims"),
                                Map.entry("ChocolateyInstall", "/bin"))
                        .filter(below -> environment.containsKey(below.getKey()))
                        .map(below -> environment.get(below.getKey()) + below.getValue());
        };
        return Stream.concat(Stream.of("ffmpeg"), folders.map(folder -> folder + "/ffmpeg"))
                .toList();
    }

    static String missingOn(OperatingSystem system) {
        String advice = switch (system) {
            case MACOS -> "with Homebrew: brew install ffmpeg";
            case LINUX -> "on Debian or Ubuntu: sudo apt install ffmpeg";
            case WINDOWS -> "in a terminal: winget install Gyan.FFmpeg";
        };
        return "MP4 needs the ffmpeg program, which was not found; install it (" + advice
                + "), or write a GIF or a PNG sequence";
    }

    /** It starts the program, so it is not for the UI thread. */
    public boolean isPresent() {
        return find().isPresent();
    }

    private Optional<String> find() {
        return places.stream().filter(Ffmpeg::runs).findFirst();
    }

    private static boolean runs(String program) {
        try {
            return new ProcessBuilder(program, "-version")
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }

    void write(Film wanted, FrameRange frames, Path file, Monitor monitor) {
        if (wanted.picture().get(PictureExport.TRANSPARENT)) {
            throw new FacetException(file + ": an MP4 cannot be transparent; write a GIF or a PNG sequence");
        }
        if (wanted.document().look().get(Sky.BACKGROUND) == Sky.Background.TRANSPARENT) {
            monitor.warn(file + ": an MP4 cannot be transparent, so its background is black");
        }
        Size size = new Size((wanted.size().width() + 1) & ~1, (wanted.size().height() + 1) & ~1);
        if (!size.equals(wanted.size())) {
            monitor.warn(file + ": an MP4's sides must be even, so it is " + size.width() + "x" + size.height());
        }
        Film film = wanted.with(
                wanted.picture().with(PictureExport.WIDTH, size.width()).with(PictureExport.HEIGHT, size.height()));
        // If none runs, the first is started all the same, for the sake of its message.
        String program = find().orElse(places.get(0));
        UserFiles.writeBy(file, temporary -> {
            Process process = start(program, film, temporary, file);
            try {
                feed(process, FrameSequence.of(film, frames, monitor), file);
            } finally {
                process.destroyForcibly().onExit().join();
            }
        });
    }

    /** The {@code file:} keeps any name from being read as an option or a protocol. */
    private static Process start(String program, Film film, Path temporary, Path file) {
        String input = "-nostdin -v error -y -f rawvideo -pix_fmt rgb24 -s "
                + film.size().width() + "x" + film.size().height() + " -framerate " + film.fps() + " -i pipe:0 ";
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(List.of((input + ENCODING).split(" ")));
        command.add("file:" + temporary.toAbsolutePath());
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new FacetException(file + ": " + MISSING, e);
        }
    }

    private static void feed(Process process, FrameSequence sequence, Path file) {
        CompletableFuture<String> complaint = CompletableFuture.supplyAsync(
                () -> firstLineOf(process), work -> new Thread(work, "facet-ffmpeg").start());
        boolean fed = true;
        try (OutputStream pipe = process.getOutputStream()) {
            sequence.playInto((place, picture) -> pipe.write(overBlack(picture)));
        } catch (IOException stoppedReading) {
            fed = false;
        }
        int status = process.onExit().join().exitValue();
        if (status != 0 || !fed) {
            throw new FacetException(file + ": ffmpeg failed: "
                    + (complaint.join().isEmpty() ? "it ended with status " + status : complaint.join()));
        }
    }

    /** Reads all that it prints, so that it never waits for a reader. */
    private static String firstLineOf(Process process) {
        try (InputStream in = process.getInputStream()) {
            return Texts.decode(in.readAllBytes()).strip().lines().findFirst().orElse("");
        } catch (IOException e) {
            return "";
        }
    }

    private static byte[] overBlack(Picture picture) {
        ByteBuffer rgb = ByteBuffer.allocate(3 * picture.width() * picture.height());
        picture.pixels().forEachOrdered(argb -> {
            for (int shift = 16; shift >= 0; shift -= 8) {
                rgb.put((byte) ((argb >> shift & 0xff) * (argb >>> 24) / 255));
            }
        });
        return rgb.array();
    }
}
