package facet.model.document;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.model.param.key.Tween;
import java.util.Optional;
import java.util.function.Function;

/**
 * One parameter that can take keys, and the way to write it back.
 *
 * @param <T> what holds it: a node or a document
 */
public record ParamSlot<T>(ParamValues values, Param<?> param, Function<ParamValues, T> writer) {
    /** Finds the parameters of one kind of holder. */
    interface Finder<T> {
        Optional<ParamSlot<T>> in(T holder, String path);

        /** The holder with a value, if it has the parameter and that can take it. */
        default T with(T holder, String path, String text) {
            return in(holder, path)
                    .flatMap(slot -> slot.following(Track.of(new Key(0, text, Ease.STEP)), 0))
                    .orElse(holder);
        }
    }

    /** @param path from after the node's name */
    public static Optional<ParamSlot<SceneNode>> in(SceneNode node, String path) {
        // Choosing a preset overwrites the emitter's other values, so a key on it would lose edits.
        // Moving a pivot rewrites the position's keys.
        if (path.equals("emitter.preset") || path.startsWith(PivotPoint.SCHEMA.id() + ".")) {
            return Optional.empty();
        }
        int dot = path.lastIndexOf('.');
        if (dot < 0) {
            return of(node.values(), path, node::withValues)
                    .filter(slot -> !slot.param().equals(SceneNode.LOCKED)
                            && !slot.param().equals(SceneNode.LAYER));
        }
        return NodeParts.of(node).stream()
                .filter(part -> part.key().equals(path.substring(0, dot)))
                .flatMap(part ->
                        of(
                                part.values(),
                                path.substring(dot + 1),
                                values -> part.writer().apply(values, Monitor.NONE))
                                .stream())
                .findFirst();
    }

    /** One of the look, a shader, a layer or the palette. */
    public static Optional<ParamSlot<Document>> in(Document document, String path) {
        int dot = Math.max(0, path.lastIndexOf('.'));
        return ParamPaths.sceneScope(document, path.substring(0, dot))
                .flatMap(scope -> of(scope.values(), path.substring(dot + 1), scope.writer()));
    }

    /** Its value, as a script would write it. */
    public String text() {
        return values.text(param);
    }

    /** Its holder with the value that a track gives; empty if that is the value it has, or one that it cannot take. */
    Optional<T> following(Track track, double seconds) {
        try {
            return Optional.of(valuesAt(param, track, seconds))
                    .filter(changed -> !changed.equals(values))
                    .map(writer);
        } catch (FacetException unfit) {
            return Optional.empty();
        }
    }

    private <V> ParamValues valuesAt(Param<V> typed, Track track, double seconds) {
        return values.with(typed, track.at(typed.type(), seconds));
    }

    private static <T> Optional<ParamSlot<T>> of(ParamValues values, String key, Function<ParamValues, T> writer) {
        return values.schema()
                .find(key)
                .filter(param -> Tween.takesKeys(param.type()))
                .map(param -> new ParamSlot<>(values, param, writer));
    }
}
