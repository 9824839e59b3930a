package facet.model.play.webg;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonReader;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.format.Formats;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.JsonGzip;
import facet.model.play.game.WorldSettings;
import facet.model.play.hud.HudBlock;
import facet.model.play.hud.OverlayPanel;
import facet.model.play.input.Inputs;
import facet.model.play.physics.Body;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * ModelAsset JSON and Scene JSON. A file is read as what it is, whichever variant is asked.
 */
record WebgFormat(Kind kind) implements FileFormat {

    /** What to write. */
    enum Kind {
        AUTO,
        ASSET,
        SCENE
    }

    @Override
    public String extension() {
        return "json";
    }

    @Override
    public String description() {
        return "ModelAsset or Scene JSON";
    }

    @Override
    public Map<String, FileFormat> variants() {
        Map<String, FileFormat> variants = new LinkedHashMap<>();
        Arrays.stream(Kind.values())
                .forEach(each -> variants.put(each.name().toLowerCase(Locale.ROOT), new WebgFormat(each)));
        return variants;
    }

    @Override
    public String variantsHelp() {
        return "An asset is one model; a scene also has a camera and editable shapes. Auto writes a scene only if the document came from one";
    }

    @Override
    public boolean holdsMeshes() {
        return true;
    }

    @Override
    public Set<String> holds(Document document) {
        return isScene(document)
                ? Set.of(
                        Body.TYPE.id(),
                        HudBlock.TYPE.id(),
                        OverlayPanel.TYPE.id(),
                        Inputs.ACTIONS.id(),
                        WorldSettings.SCHEMA.id())
                : Set.of();
    }

    private boolean isScene(Document document) {
        return kind == Kind.SCENE
                || (kind == Kind.AUTO && PreservedPart.SCENE.of(document).isPresent());
    }

    /** By its {@code type}. A Scene that has none is known only by its extension. */
    @Override
    public boolean recognizes(byte[] data) {
        if (!new String(data, 0, Math.min(data.length, 64), StandardCharsets.ISO_8859_1).matches("(?s)\\W*\\{.*")) {
            return false;
        }
        try (JsonReader json =
                new JsonReader(new InputStreamReader(new ByteArrayInputStream(data), StandardCharsets.UTF_8))) {
            json.beginObject();
            while (json.hasNext()) {
                if (json.nextName().equals("type")) {
                    return Set.of(AssetCheck.TYPE, SceneCheck.TYPE).contains(json.nextString());
                }
                json.skipValue();
            }
            return false;
        } catch (IOException | IllegalStateException notJson) {
            return false;
        }
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        return read(data, Optional.empty(), monitor);
    }

    @Override
    public Document read(byte[] data, Path file, Monitor monitor) {
        return read(data, Optional.of(file), monitor);
    }

    private Document read(byte[] data, Optional<Path> file, Monitor monitor) {
        Validation report = new Validation();
        Optional<Document> document = load(data, file, report, monitor);
        report.report(monitor);
        return document.orElseThrow();
    }

    /** Empty if the report gets an error. */
    Optional<Document> load(byte[] data, Optional<Path> file, Validation report, Monitor monitor) {
        JsonElement json = Json.parseModel(data);
        boolean isAsset = isAsset(JsonField.of(json));
        JsonField root = new JsonField(json, isAsset ? "" : "scene", report);
        if (isAsset) {
            AssetCheck.check(root, report);
        } else {
            SceneCheck.check(root, report);
        }
        if (!report.ok()) {
            return Optional.empty();
        }
        ReferencedFiles sources = new ReferencedFiles(file, meshFormats(), monitor);
        Document document;
        if (isAsset) {
            AssetReader.Asset asset = AssetReader.read(root, sources::picture, monitor);
            document = Document.EMPTY
                    .withNodes(asset.roots())
                    .withForeignData(PreservedPart.ASSET.put(ForeignData.NONE, asset.rest()));
        } else {
            document = InputJson.read(HudJson.read(SceneReader.read(root, sources, monitor), root), root);
        }
        return Optional.of(
                PhysicsJson.readPreserved(document.withNodes(Nesting.numbered(document.nodes(), monitor)), monitor)
                        .withSelection(document.nodes().isEmpty() ? Selection.NONE : Selection.on(1)));
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        write(document, out, Optional.empty(), monitor);
    }

    @Override
    public void write(Document document, OutputStream out, Path file, Monitor monitor) throws IOException {
        write(document, out, Optional.of(file), monitor);
    }

    /** It reads its text before it writes any, so every rule and limit of the reader holds for the writer too. */
    private void write(Document document, OutputStream out, Optional<Path> file, Monitor monitor) throws IOException {
        byte[] data = print(document, file, monitor);
        try {
            file.ifPresent(name -> JsonGzip.checkSize(data, name));
            read(data, file, monitor.warningTo(warning -> {}));
        } catch (FacetException e) {
            throw new FacetException(
                    "was not written, since it would not open again: " + FacetException.describe(e), e);
        }
        out.write(data);
    }

    private byte[] print(Document document, Optional<Path> file, Monitor monitor) throws IOException {
        Set<String> lost = new LinkedHashSet<>();
        Monitor losses = monitor.warningTo(lost::add);
        JsonPrinter printer = new JsonPrinter();
        List<SceneNode> roots = WritableTree.rootsOf(document, losses);
        JsonObject root;
        if (isScene(document)) {
            root = SceneWriter.write(
                    document, roots, printer, new ReferencedFiles(file, meshFormats(), monitor), losses);
        } else {
            if (!PreservedPart.SCENE.of(document).without("type", "version").isEmpty()) {
                losses.warn("a ModelAsset has no place for what the Scene said about itself, so that was left out");
            }
            if (document.allNodes().anyMatch(node -> node.camera().isPresent())) {
                losses.warn("a ModelAsset has no cameras, so they were left out");
            }
            root = AssetWriter.write(roots, PreservedPart.ASSET.of(document), printer, losses);
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        printer.print(root, text);
        lost.forEach(monitor::warn);
        return text.toByteArray();
    }

    /** With a wrong or missing type, the keys tell which it was meant to be. */
    private static boolean isAsset(JsonField root) {
        String type = root.get("type").text().orElse("");
        return type.equals(AssetCheck.TYPE)
                || (!type.equals(SceneCheck.TYPE)
                        && (root.get("meshes").isPresent() || root.get("nodes").isPresent()));
    }

    /** Those in which a Scene's models may also be. */
    private static List<FileFormat> meshFormats() {
        return Formats.all().stream().filter(SourceFormat.class::isInstance).toList();
    }
}
