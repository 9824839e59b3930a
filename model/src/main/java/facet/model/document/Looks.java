package facet.model.document;

import facet.model.base.Blob;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.look.Engine;
import facet.model.look.LookAssets;
import facet.model.look.SavedLook;
import facet.model.look.VoxelStyle;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.shader.ShaderRole;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Changes a document's look together with the copies of the files that it names. */
public final class Looks {
    private Looks() {}

    /** The document's look, to be saved. */
    public static SavedLook of(Document document, Monitor monitor) {
        if (!document.shaders().of(ShaderRole.EFFECT).isEmpty()) {
            monitor.warn("a look holds the stock effects only, so the document's effect shaders were left out");
        }
        return new SavedLook(document.look(), document.assets());
    }

    /** The document keeps its engine. */
    public static Document apply(Document document, SavedLook look) {
        return document.withLook(look.values().with(document.look().get(Engine.SCHEMA)))
                .withAssets(look.assets());
    }

    /** The document keeps its voxel style too, since a stock look is about light. */
    public static Document applyStock(Document document, String name) {
        Document lit = apply(document, SavedLook.stock(name));
        return lit.withLook(lit.look().with(document.look().get(VoxelStyle.SCHEMA)));
    }

    /** The name of the stock look that the document has, unchanged. */
    public static Optional<String> stockName(Document document) {
        return SavedLook.STOCK.stream()
                .filter(name -> applyStock(document, name).look().equals(document.look()))
                .findFirst();
    }

    /** Takes a copy of each file that is newly named, so it may read the disk. */
    static Document change(Document document, ParamGroups wanted) {
        ParamGroups look = wanted;
        Map<String, Blob> assets = new HashMap<>(document.assets());
        for (Param<String> param : LookAssets.PARAMS) {
            String before = document.look().get(param);
            if (!wanted.get(param).equals(before)) {
                assets.remove(before);
                if (!wanted.get(param).isEmpty()) {
                    Path file = Path.of(wanted.get(param));
                    String name = Labels.unused(String.valueOf(file.getFileName()), assets::containsKey);
                    assets.put(name, LookAssets.checked(param, file, UserFiles.read(file)));
                    look = look.with(param, name);
                }
            }
        }
        return document.withLook(look).withAssets(assets);
    }
}
