package facet.model.play.rule.engine;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Suggestions;
import facet.model.document.Document;
import facet.model.document.NodeParts;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.param.AssetType;
import facet.model.param.FileType;
import facet.model.param.ImageType;
import facet.model.param.NumbersType;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.param.VectorType;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import facet.model.voxel.palette.PaletteEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A parameter that rules may touch, or one of its numbers. None of them names a file, so a rule cannot read the disk.
 *
 * @param place where its keys would be
 * @param axis which of its numbers, or -1 for the whole
 */
record ParamAccess(TrackPlace place, ParamScope scope, Param<?> param, int axis) {
    /** @throws FacetException if there is none, suggesting the nearest, or if rules may not touch it */
    static ParamAccess at(Document document, ValueAddress address) {
        String path = address.path();
        List<ParamScope> scopes = address.holder() == ValueAddress.SCENE
                ? sceneScopes(document, path)
                : scopesOf(document, document.node(address.holder()).orElseThrow());
        for (ParamScope scope : scopes) {
            for (Param<?> param :
                    path.startsWith(scope.path()) ? scope.values().schema().params() : List.<Param<?>>of()) {
                String own = pathOf(scope, param);
                int axis = path.startsWith(own + ".") ? axesOf(param).indexOf(path.substring(own.length() + 1)) : -1;
                if (axis >= 0 || path.equals(own)) {
                    if (!isOpen(param)
                            || (address.holder() == ValueAddress.SCENE && ParamPaths.namesFile(document, own))) {
                        throw new FacetException("rules cannot touch '" + own + "', which names "
                                + (param.equals(SceneNode.NAME) ? "the object" : "a file"));
                    }
                    return new ParamAccess(new TrackPlace(address.holder(), own), scope, param, axis);
                }
            }
        }
        throw Suggestions.unknown("parameter", path, pathsOf(scopes));
    }

    /** Every path that rules may touch after a node's name. */
    static List<String> pathsIn(Document document, SceneNode node) {
        return pathsOf(scopesOf(document, node));
    }

    /** Those that lead into no node, item or palette entry. */
    static List<String> scenePaths(Document document) {
        return pathsOf(sceneScopes(document, ""));
    }

    ParamType<?> type() {
        return axis < 0 ? param.type() : param.type().range().orElseThrow();
    }

    String text() {
        return partOf(scope.values().text(param));
    }

    /** Its share of a value of the whole parameter. */
    String partOf(String whole) {
        return axis < 0 ? whole : whole.split(",", -1)[axis];
    }

    /** The document with it changed. */
    Document with(String text) {
        String whole = text;
        if (axis >= 0) {
            String[] numbers = scope.values().text(param).split(",", -1);
            numbers[axis] = text;
            whole = String.join(",", numbers);
        }
        return scope.writer().apply(scope.values().withText(param, whole));
    }

    private static List<ParamScope> scopesOf(Document document, SceneNode node) {
        List<ParamScope> scopes = new ArrayList<>();
        scopes.add(new ParamScope("", node.values(), values -> document.withNode(node.withValues(values))));
        NodeParts.of(node)
                .forEach(part -> scopes.add(new ParamScope(
                        part.key(),
                        part.values(),
                        values -> document.withNode(part.writer().apply(values, Monitor.NONE)))));
        return scopes;
    }

    /** With the palette entry, the layer and the items that a path may lead into. */
    private static List<ParamScope> sceneScopes(Document document, String path) {
        return Stream.of(
                        ParamPaths.look(document).stream(),
                        Games.of(document).settings().groups().stream()
                                .map(group -> Games.settings(document, group.schema())),
                        ParamPaths.shaders(document),
                        ParamPaths.layers(document),
                        Stream.of(path)
                                .filter(any -> path.startsWith(PaletteEntry.SCHEMA.id() + "."))
                                .flatMap(any ->
                                        ParamPaths.sceneScope(document, path.replaceFirst("^(\\w+\\.\\d+).*", "$1"))
                                                .stream()),
                        Games.itemsOn(Games.of(document), path).stream()
                                .filter(item -> !Rules.KINDS.contains(item.kind()))
                                .flatMap(item -> Games.scopes(document, item).stream()))
                .flatMap(Function.identity())
                .toList();
    }

    private static List<String> pathsOf(List<ParamScope> scopes) {
        return scopes.stream()
                .flatMap(scope -> scope.values().schema().params().stream()
                        .filter(ParamAccess::isOpen)
                        .flatMap(param -> Stream.concat(
                                Stream.of(pathOf(scope, param)),
                                axesOf(param).stream().map(axis -> pathOf(scope, param) + "." + axis))))
                .toList();
    }

    private static String pathOf(ParamScope scope, Param<?> param) {
        return scope.path().isEmpty() ? param.key() : scope.pathOf(param);
    }

    private static List<String> axesOf(Param<?> param) {
        return param.type() instanceof VectorType vector
                ? vector.names()
                : param.type() instanceof NumbersType numbers ? numbers.names() : List.of();
    }

    private static boolean isOpen(Param<?> param) {
        ParamType<?> type = param.type();
        return !(type instanceof FileType
                || type instanceof ImageType
                || type instanceof AssetType
                || param.equals(SceneNode.NAME));
    }
}
