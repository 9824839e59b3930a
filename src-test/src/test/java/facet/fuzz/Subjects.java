package facet.fuzz;

import facet.app.session.Log;
import facet.app.session.Preferences;
import facet.app.ui.dock.DockLayout;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Texts;
import facet.model.base.Unpacker;
import facet.model.base.UserFiles;
import facet.model.command.Commands;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.Formats;
import facet.model.format.palette.PaletteFormats;
import facet.model.format.voxel.minecraft.SpongeFormat;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.look.CubeReader;
import facet.model.look.RadianceReader;
import facet.model.look.SavedLook;
import facet.model.param.Rgb;
import facet.model.play.sound.file.AudioFiles;
import facet.model.shader.Gallery;
import facet.model.shader.ProgramSource;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.render.PictureFormat;
import facet.render.PictureJoin;
import facet.render.PicturePart;
import facet.render.StillLayout;
import facet.render.gl.Size;
import facet.testing.LookFiles;
import facet.testing.Project;
import facet.testing.TestMeshes;
import facet.testing.VoxelFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Every parser, named {@code group/kind}. What packs or checksums an input is done after the damage. */
final class Subjects {
    private final Path folder;
    private final List<Subject> all = new ArrayList<>();

    private Subjects(Path folder) {
        this.folder = folder;
    }

    /** @param folder for the files that they write */
    static List<Subject> in(Path folder) throws IOException {
        Subjects subjects = new Subjects(folder);
        subjects.addVoxels();
        MeshSubjects.addTo(subjects, folder);
        for (int version = 1; version <= 5; version++) {
            subjects.addArchive("version-" + version);
        }
        subjects.addLooks();
        subjects.addShaders();
        subjects.addSounds();
        subjects.add("text/script", subjects.script(Document.EMPTY), SeedFiles.bytes(SeedFiles.SCRIPT));
        subjects.add("text/settings", subjects::settings, resource("samples/settings-1.json"));
        return subjects.all;
    }

    private void addVoxels() throws IOException {
        Document voxels = SeedFiles.voxels();
        add("voxel/vox", opening("vox"), SeedFiles.vox(), written(voxels, "vox"));
        for (String extension : List.of("qb", "qef", "gox", "binvox", "glw", "png")) {
            add("voxel/" + extension, opening(extension), written(voxels, extension));
        }
        ByteArrayOutputStream third = new ByteArrayOutputStream();
        new SpongeFormat(3).write(voxels, third, Monitor.NONE);
        add(
                "voxel/schem",
                opening("schem"),
                Unpacker.gunzip(written(voxels, "schem"), 1),
                Unpacker.gunzip(third.toByteArray(), 1),
                third.toByteArray());
        add("voxel/qbt", opening("qbt"), VoxelFiles.qbt(), written(voxels, "qbt"));
        add("voxel/qbcl", opening("qbcl"), VoxelFiles.qbcl());
        add(
                "voxel/vxm",
                opening("vxm"),
                IntStream.of(3, 5, 9, 10, 12).mapToObj(VoxelFiles::vxm).toArray(byte[][]::new));
        add("voxel/litematic", writingBack("litematic"), VoxelFiles.litematic(), written(voxels, "litematic"));
        add("voxel/nbt", writingBack("nbt"), VoxelFiles.structure(), written(voxels, "nbt"));
        add("voxel/schematic", opening("schematic"), VoxelFiles.mcEdit(35, 14, 0, 0, 300, 1));
        String scan = new Random(1)
                .doubles(120)
                .mapToObj(value -> (float) value + " " + (float) (value * value) + " 0.5\n")
                .collect(Collectors.joining());
        add("voxel/pts", opening("pts"), SeedFiles.bytes(VoxelFiles.PTS), SeedFiles.bytes("//X Y Z\n" + scan));
        add("voxel/ply", opening("ply"), SeedFiles.bytes(VoxelFiles.CLOUD_PLY));
    }

    private void addArchive(String version) throws IOException {
        byte[] whole = resource("samples/" + version + ".facet");
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(whole))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        add("archive/" + version, opening("facet"), whole);
        entries.forEach((name, content) -> {
            // Of numbered entries, the first ones stand for the rest.
            if (!name.matches(".*[2-9].*")) {
                add(
                        "archive/" + version + "/" + name,
                        (data, monitor) -> opening("facet").accept(zipped(entries, name, data), monitor),
                        content);
            }
        });
        Document document = Formats.NATIVE.read(whole, version, Monitor.NONE);
        all.add(new Subject("command/" + version, SeedFiles.lines(document), script(document)));
    }

    private void addLooks() throws IOException {
        Palette palette = Palette.of(List.of(PaletteEntry.of(new Rgb(0xff8800)), PaletteEntry.of(new Rgb(0x0102ff))));
        for (String extension : List.of("gpl", "hex", "pal", "png")) {
            PaletteFormats.write(palette, ForeignData.NONE, folder.resolve("sample." + extension), Monitor.NONE);
            add(
                    "palette/" + extension,
                    (data, monitor) -> PaletteFormats.read(file(extension, data)),
                    UserFiles.read(folder.resolve("sample." + extension)));
        }
        add(
                "palette/riff",
                (data, monitor) -> PaletteFormats.read(file("pal", data)),
                SeedFiles.bytes("RIFF\24\0\0\0PAL data\10\0\0\0\0\3\1\0abc\0"));
        add(
                "look/json",
                (data, monitor) -> SavedLook.read(file("json", data), monitor),
                resource("samples/look-1.json"));
        add(
                "look/hdr",
                (data, monitor) -> RadianceReader.read(data),
                resource("samples/green.hdr"),
                LookFiles.radiance("-Y 1 +X 8", 2, 2, 0, 8, 136, 1, 136, 2, 135, 3, 1, 4, 136, 128));
        add(
                "look/cube",
                (data, monitor) -> CubeReader.read(data),
                resource("samples/swap.cube"),
                SeedFiles.bytes("DOMAIN_MIN 0 0 0\nLUT_3D_INPUT_RANGE 0 2\n" + LookFiles.CUBE));
        for (String format : List.of("png", "jpg", "gif", "bmp", "tiff")) {
            add("picture/" + format, (data, monitor) -> Picture.decodeAny(data, 256), SeedFiles.picture(format));
        }
        new StillLayout(PictureFormat.PNG_16, new Size(4, 2), true, PicturePart.WHOLE, "ab")
                .write(folder.resolve("part.png"), rows -> rows.write(new byte[2][32]));
        new StillLayout(PictureFormat.EXR, new Size(4, 2), true, PicturePart.WHOLE, "ab")
                .write(folder.resolve("part.exr"), rows -> rows.write(new byte[2][96]));
        for (String format : List.of("png", "exr")) {
            add(
                    "part/" + format,
                    (data, monitor) ->
                            PictureJoin.write(List.of(file(format, data)), folder.resolve("joined." + format), monitor),
                    UserFiles.read(folder.resolve("part." + format)));
        }
        add("picture/tga", (data, monitor) -> Picture.decodeAny(data, 256), TestMeshes.TGA.toArray());
        add("picture/webp", (data, monitor) -> Picture.decodeAny(data, 256), TestMeshes.WEBP.toArray());
    }

    private void addShaders() {
        add("shader/isf", shader(ShaderRole.EFFECT), SeedFiles.bytes(SeedFiles.ISF));
        add("shader/shadertoy", shader(ShaderRole.EFFECT), SeedFiles.bytes(SeedFiles.SHADERTOY));
        Gallery.ALL.stream()
                .filter(Gallery.Item::isTemplate)
                .forEach(item -> add(
                        "shader/" + item.id(),
                        shader(item.role()),
                        SeedFiles.bytes(item.copyAs("a").mainFile().text())));
    }

    private void addSounds() {
        BiConsumer<byte[], Monitor> decoding = (data, monitor) -> AudioFiles.read(file("wav", data), monitor);
        add(
                "sound/wav",
                decoding,
                SeedFiles.bytes(
                        "RIFF\54\0\0\0WAVEfmt \20\0\0\0\1\0\2\0\0\40\0\0\0\0\1\0\4\0\20\0data\10\0\0\0abcdefgh"));
        add("sound/mp3", decoding, resource("sound/mono.mp3"), resource("sound/stereo.mp3"));
        add(
                "sound/ogg",
                (data, monitor) -> decoding.accept(withChecksums(data), monitor),
                resource("sound/stereo.ogg"));
    }

    void add(String name, BiConsumer<byte[], Monitor> reader, byte[]... samples) {
        all.add(new Subject(name, List.of(samples), reader));
    }

    BiConsumer<byte[], Monitor> opening(String extension) {
        return (data, monitor) -> Uses.of(Formats.read(file(extension, data), monitor), data, folder, monitor);
    }

    /** What a reader only keeps is first looked at by the writer. Whatever that writes must open. */
    private BiConsumer<byte[], Monitor> writingBack(String extension) {
        return (data, monitor) -> {
            Document document = Formats.read(file(extension, data), monitor);
            Uses.of(document, data, folder, monitor);
            Path out = folder.resolve(
                    "out." + List.of("schem", "litematic", "nbt").get(Math.floorMod(Arrays.hashCode(data), 3)));
            Formats.write(document, out, monitor);
            try {
                Formats.read(out, monitor);
            } catch (FacetException e) {
                throw new AssertionError("it was written, but cannot be opened", e);
            }
        };
    }

    /** A line that names a file is passed over, since a damaged name could lead anywhere. */
    private BiConsumer<byte[], Monitor> script(Document start) {
        return (data, monitor) -> {
            History history = History.startingAt(start);
            for (String text : Texts.decode(data).lines().toList()) {
                Document now = history.document();
                if (Invocation.parse(text)
                        .filter(line -> Commands.waits(now, line))
                        .isEmpty()) {
                    history = Script.run(history, text, "script", folder, monitor);
                }
            }
            Uses.of(history.document(), data, folder, monitor);
        };
    }

    private static BiConsumer<byte[], Monitor> shader(ShaderRole role) {
        return (data, monitor) -> {
            ShaderCode code = ShaderCode.of(role, "a.frag", Texts.decode(data));
            code.reflection().check();
            code.reflection().schema().defaults().toJson();
            ProgramSource.of(code, Map.of());
            code.reflection().passes().all().forEach(pass -> ProgramSource.ofPass(code, pass));
        };
    }

    private void settings(byte[] data, Monitor monitor) {
        write(folder.resolve("settings.json"), data);
        Preferences settings = new Preferences(folder, Runnable::run, new Log(Runnable::run));
        settings.get("window", DockLayout.Place::fromJson);
        settings.get("layout", DockLayout::fromJson)
                .orElseThrow(() -> new FacetException("no layout"))
                .toJson();
    }

    byte[] written(Document document, String extension) {
        Formats.write(document, folder.resolve("sample." + extension), Monitor.NONE);
        return UserFiles.read(folder.resolve("sample." + extension));
    }

    Path file(String extension, byte[] data) {
        return write(folder.resolve("input." + extension), data);
    }

    private static Path write(Path file, byte[] data) {
        try {
            return Files.write(file, data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] resource(String path) {
        return UserFiles.read(Project.resource(path));
    }

    static byte[] zipped(Map<String, byte[]> entries, String changed, byte[] content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(0);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getKey().equals(changed) ? content : entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** An Ogg page has 27 bytes of header with its checksum at 22, the lengths of its segments, and then those. */
    private static byte[] withChecksums(byte[] ogg) {
        ByteBuffer bytes = ByteBuffer.wrap(ogg.clone()).order(ByteOrder.LITTLE_ENDIAN);
        for (int page = 0; page + 27 < ogg.length; ) {
            int body = Math.min(ogg.length, page + 27 + (ogg[page + 26] & 0xff));
            int end = Math.min(
                    ogg.length,
                    body
                            + IntStream.range(page + 27, body)
                                    .map(at -> ogg[at] & 0xff)
                                    .sum());
            bytes.putInt(page + 22, 0);
            int sum = 0;
            for (int at = page; at < end; at++) {
                sum ^= bytes.get(at) << 24;
                for (int bit = 0; bit < 8; bit++) {
                    sum = sum < 0 ? sum << 1 ^ 0x04c11db7 : sum << 1;
                }
            }
            bytes.putInt(page + 22, sum);
            page = end;
        }
        return bytes.array();
    }
}
