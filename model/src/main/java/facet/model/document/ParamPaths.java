package facet.model.document;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Spelling;
import facet.model.camera.Viewpoint;
import facet.model.palette.Palette;
import facet.model.palette.PaletteEntry;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reaches every parameter of a document by its path, such as {@code post.bloom.strength}. */
public final class ParamPaths {
    private ParamPaths() {}

    /** Every scope of the document. */
    public static Stream<ParamScope> scopes(Document document) {
        return Stream.<Supplier<Stream<ParamScope>>>of(
                        () -> look(document).stream(),
                        () -> Stream.of(view(document)),
                        () -> aids(document).stream(),
                        () -> NodeNames.of(document).entrySet().stream()
                                .map(named -> node(document, named.getKey(), named.getValue())),
                        () -> NodeNames.ofLayers(document).entrySet().stream()
                                .map(named -> layer(document, named.getKey(), named.getValue())),
                        () -> IntStream.rangeClosed(1, document.palette().size())
                                .mapToObj(number -> entry(document, number)))
                .flatMap(Supplier::get);
    }

    public static List<ParamScope> look(Document document) {
        return groups(document.look(), document::withLook);
    }

    public static List<ParamScope> aids(Document document) {
        return groups(document.aids(), document::withAids);
    }

    public static ParamScope node(Document document, SceneNode node) {
        return node(document, NodeNames.nameOf(document, node.id()), node);
    }

    public static ParamScope layer(Document document, String name, Layer layer) {
        return new ParamScope(
                Layer.SCHEMA.id() + "." + name,
                layer.values(),
                values -> document.withLayers(Lists.replace(
                        document.layers(), document.layers().indexOf(layer), new Layer(layer.id(), values))));
    }

    public static ParamScope entry(Document document, int number) {
        Palette palette = document.palette();
        return new ParamScope(
                PaletteEntry.SCHEMA.id() + "." + number,
                palette.get(number).values(),
                values -> document.withPalette(palette.with(number, new PaletteEntry(values))));
    }

    /** @throws FacetException for an unknown path, suggesting the nearest, or for a bad value, naming the range */
    public static Document set(Document document, String path, String text) {
        int dot = path.lastIndexOf('.');
        String prefix = path.substring(0, Math.max(dot, 0));
        Optional<ParamScope> scope =
                scopes(document).filter(each -> each.path().equals(prefix)).findFirst();
        Optional<Param<?>> param =
                scope.flatMap(found -> found.values().schema().find(path.substring(dot + 1)));
        if (param.isEmpty()) {
            throw Spelling.unknown(
                    "parameter",
                    path,
                    scopes(document)
                            .flatMap(each ->
                                    each.values().schema().params().stream().map(each::pathOf))
                            .toList());
        }
        try {
            return scope.orElseThrow()
                    .writer()
                    .apply(scope.orElseThrow().values().withText(param.get(), text));
        } catch (FacetException e) {
            throw e.at(path);
        }
    }

    private static ParamScope view(Document document) {
        return new ParamScope(
                Viewpoint.SCHEMA.id(), document.view().values(), values -> document.withView(new Viewpoint(values)));
    }

    private static ParamScope node(Document document, String name, SceneNode node) {
        return new ParamScope(
                SceneNode.SCHEMA.id() + "." + name,
                node.values(),
                values -> document.withNode(node.withValues(values)));
    }

    private static List<ParamScope> groups(ParamGroups all, Function<ParamGroups, Document> writer) {
        return all.groups().stream()
                .map(group -> new ParamScope(group.schema().id(), group, values -> writer.apply(all.with(values))))
                .toList();
    }
}
