package facet.model.format;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.document.ParamScope;
import facet.model.format.mesh.export.ExportPreset;
import facet.model.param.ParamValues;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The {@link ExportSettings} within {@code scene.json}, once they differ from the defaults. */
public final class ExportSection implements DocumentSection {
    @Override
    public String id() {
        return ExportSettings.SCHEMA.id();
    }

    @Override
    public void write(Document document, JsonObject scene, BiConsumer<String, byte[]> files) {
        if (!ExportSettings.of(document).equals(ExportSettings.SCHEMA.defaults())) {
            scene.add(id(), ExportSettings.of(document).toJson());
        }
    }

    @Override
    public Document read(Document document, JsonObject scene, Function<String, byte[]> files, Monitor monitor) {
        return document.with(
                ExportSettings.KEY, ExportSettings.SCHEMA.defaults().withJson(Json.child(scene, id()), monitor));
    }

    /** Another preset brings its settings with it. */
    @Override
    public Stream<ParamScope> scopes(Document document) {
        ParamValues before = ExportSettings.of(document);
        return Stream.of(new ParamScope(id(), before, values -> {
            ExportPreset preset = values.get(ExportSettings.PRESET);
            return document.with(
                    ExportSettings.KEY,
                    preset == before.get(ExportSettings.PRESET) ? values : ExportSettings.withPreset(values, preset));
        }));
    }
}
