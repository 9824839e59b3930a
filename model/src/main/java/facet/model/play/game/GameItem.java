package facet.model.play.game;

import facet.model.base.Blob;
import facet.model.base.Lists;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One rule, variable, sound or the like.
 *
 * @param name unique among those of its kind
 * @param rows of all its kind's lists, one list after the other
 * @param file the copy of a file that it holds
 */
public record GameItem(
        GameItemKind kind, String name, ParamValues values, List<ParamValues> rows, Optional<Blob> file) {
    public GameItem {
        rows = rows.stream()
                .sorted(Comparator.comparingInt(row -> kind.rowKinds().indexOf(row.schema())))
                .toList();
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    public List<ParamValues> rows(Schema list) {
        return rows.stream().filter(row -> row.schema().equals(list)).toList();
    }

    /** The start of its parameters' paths, such as {@code rules.Win}. */
    public String path() {
        return kind.id() + "." + name;
    }

    /** That of the row at a place in {@link #rows()}, such as {@code rules.Win.do.2}. */
    public String pathOfRow(int place) {
        Schema list = rows.get(place).schema();
        return path() + "." + list.id() + "."
                + rows.subList(0, place + 1).stream()
                        .filter(row -> row.schema().equals(list))
                        .count();
    }

    /** Trusts the value to be in range. */
    public <T> GameItem with(Param<T> param, T value) {
        return withValues(values.with(param, value));
    }

    public GameItem withValues(ParamValues changed) {
        return new GameItem(kind, name, changed, rows, file);
    }

    public GameItem withName(String changed) {
        return new GameItem(kind, changed, values, rows, file);
    }

    public GameItem withRows(List<ParamValues> changed) {
        return new GameItem(kind, name, values, changed, file);
    }

    /** With a row at the end of its list. */
    public GameItem plus(ParamValues row) {
        return withRows(Lists.append(rows, row));
    }

    public GameItem withFile(Blob content) {
        return new GameItem(kind, name, values, rows, Optional.of(content));
    }
}
