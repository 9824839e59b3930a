package facet.app.ui.sheet;

import facet.model.base.FacetException;
import facet.model.history.Gesture;
import facet.model.math.Vec3;
import facet.model.param.ChoiceType;
import facet.model.param.Labelled;
import facet.model.param.NumberType;
import facet.model.param.NumbersType;
import facet.model.param.ParagraphType;
import facet.model.param.Param;
import facet.model.param.ReferenceType;
import facet.model.param.TextType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One parameter of a sheet. It follows its section's values, undo included, and writes changes back through it. */
public final class RowViewModel<T> {
    private final Param<T> param;
    private final ReadOnlyObjectWrapper<T> value = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Set<Integer>> differing = new ReadOnlyObjectWrapper<>(Set.of());
    private final ObjectProperty<Optional<RowKeys>> keys = new SimpleObjectProperty<>(Optional.empty());
    private final List<Runnable> sectionListeners = new ArrayList<>();
    private Section section;
    private boolean following;

    public RowViewModel(Param<T> param, Section section) {
        this.param = param;
        this.section = section;
        value.set(section.values().get(param));
        differing.set(differences());
        keys.set(section.writer().keys(param));
    }

    /** A text of numbers with commas between them, with one of them replaced. */
    public static String withNumber(String text, int index, String number) {
        String[] numbers = text.split(",", -1);
        numbers[index] = number;
        return String.join(",", numbers);
    }

    /** Whether the things that it edits together have different values. */
    public boolean isMixed() {
        return !differing.get().isEmpty();
    }

    /** The same, for one of the value's numbers. */
    public boolean isMixed(int index) {
        return differing.get().contains(index);
    }

    /** Runs something now, and again whenever the value changes, or what is mixed about it. */
    void watch(Runnable listener) {
        differing.addListener((property, before, after) -> listener.run());
        value.subscribe(now -> listener.run());
    }

    /** Runs something now, and again whenever anything in its section may have changed. */
    void watchSection(Runnable listener) {
        sectionListeners.add(listener);
        listener.run();
    }

    Optional<NameChoices> offer() {
        return section.writer().offer(param);
    }

    public Param<T> param() {
        return param;
    }

    /** Its path for scripts; empty if it is not the document's. */
    public String path() {
        return section.path().isEmpty() ? "" : section.path() + "." + param.key();
    }

    /** Empty if its value is not the document's. */
    Optional<RowKeys> keys() {
        return keys.get();
    }

    ObservableValue<RowKeys.State> keyStateProperty() {
        return keys.flatMap(now -> now.map(RowKeys::stateProperty).orElse(null)).orElse(RowKeys.State.NO_KEYS);
    }

    public String schemaId() {
        return section.values().schema().id();
    }

    public T value() {
        return value.get();
    }

    public ReadOnlyObjectProperty<T> valueProperty() {
        return value.getReadOnlyProperty();
    }

    public String text() {
        return param.type().format(value());
    }

    /** Why the last typed value was refused; empty if it was not. */
    public ReadOnlyStringProperty problemProperty() {
        return problem.getReadOnlyProperty();
    }

    /** Whether there is a default to go back to, and the value differs from it. */
    public ObservableValue<Boolean> changedProperty() {
        return value.map(now -> param.defaultValue() != null
                && !(param.type() instanceof TextType)
                && !(param.type() instanceof ParagraphType
                        || param.type() instanceof ReferenceType
                        || param.defaultValue() instanceof Labelled)
                && !now.equals(param.defaultValue()));
    }

    /** Calls with the same gesture are one undo step. */
    public void set(T wanted, Gesture gesture) {
        enter(param.type().format(wanted), gesture);
    }

    /** Takes a typed value, and returns whether it was valid. */
    public boolean enter(String text, Gesture gesture) {
        return enter(text, valid -> section.writer().write(param, valid, gesture));
    }

    /** The same, for one of the value's numbers. */
    public boolean enterNumber(int index, String number, Gesture gesture) {
        return enter(
                withNumber(text(), index, number), valid -> section.writer().writeNumber(param, index, valid, gesture));
    }

    private boolean enter(String text, Consumer<String> write) {
        T wanted;
        try {
            wanted = param.type().parse(text);
        } catch (FacetException e) {
            problem.set(FacetException.describe(e));
            return false;
        }
        problem.set("");
        write.accept(param.type().format(wanted));
        return true;
    }

    /** Asks for a file, and takes it as the value. */
    public void chooseFile() {
        section.fileChooser()
                .apply(param)
                .ifPresent(file -> enter(file.toAbsolutePath().toString(), new Gesture()));
    }

    public void clearProblem() {
        problem.set("");
    }

    public void reset() {
        enter(param.defaultText(), new Gesture());
    }

    public boolean canStep() {
        return param.type() instanceof ChoiceType || value() instanceof Boolean || value() instanceof Number;
    }

    /** Moves to the next or previous value: a switch flips, a choice goes round, and a number stops at its limits. */
    public void step(int direction, Gesture gesture) {
        if (param.type() instanceof ChoiceType<T> choice) {
            set(
                    choice.options()
                            .get(Math.floorMod(
                                    choice.options().indexOf(value()) + direction,
                                    choice.options().size())),
                    gesture);
        } else if (value() instanceof Boolean on) {
            enter(Boolean.toString(!on), gesture);
        } else if (value() instanceof Number number) {
            NumberType range = param.type().range().orElseThrow();
            double stride = range.step() < 1 && range.max() - range.min() >= 1 ? 5 * range.step() : range.step();
            enter(NumberType.spell(range.snap(number.doubleValue() + direction * stride)), gesture);
        }
    }

    void follow(Section changed) {
        section = changed;
        // Controls that follow the value must know by then whether it is mixed, and not take their own change for the
        // user's.
        following = true;
        differing.set(differences());
        value.set(changed.values().get(param));
        following = false;
        sectionListeners.forEach(Runnable::run);
        keys.set(changed.writer().keys(param));
    }

    /** Whether a control's new state is the user's choice, and one that would change something. */
    boolean isNews(Object shown) {
        return !following && (isMixed() || !shown.equals(value()));
    }

    private Set<Integer> differences() {
        T whole = section.values().get(param);
        List<?> own = numbersOf(whole);
        Set<Integer> found = new HashSet<>();
        for (int at = 0; at < section.others().size() && found.size() < own.size(); at++) {
            T theirs = section.others().get(at).get(param);
            if (theirs.equals(whole)) {
                continue;
            }
            List<?> other = numbersOf(theirs);
            for (int index = 0; index < own.size(); index++) {
                if (!own.get(index).equals(other.get(index))) {
                    found.add(index);
                }
            }
        }
        return found;
    }

    /** What has a field each; most values are one whole. */
    private List<?> numbersOf(T whole) {
        if (whole instanceof Vec3 vector) {
            return List.of(vector.x(), vector.y(), vector.z());
        }
        return param.type() instanceof NumbersType && whole instanceof List<?> numbers ? numbers : List.of(whole);
    }
}
