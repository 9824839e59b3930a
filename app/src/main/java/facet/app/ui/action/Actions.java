package facet.app.ui.action;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import facet.app.session.Preferences;
import facet.model.base.Json;
import facet.model.base.OperatingSystem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** The list of actions, and the keys that the user has given them. */
public final class Actions {
    private static final String PART = "shortcuts";

    /** Second habits, which hold as long as the keys are given to nothing else. */
    private static final Map<String, String> ALSO =
            Map.of("Ctrl+Y", "redo", "Backspace", "selection.delete", "Home", "view.frameAll");

    private final Preferences preferences;
    private final OperatingSystem system;
    private final Map<String, Action> byId = new LinkedHashMap<>();
    private final Map<String, Integer> submenus = new HashMap<>();
    private final ObservableMap<String, String> changedKeys = FXCollections.observableHashMap();

    public Actions(Preferences preferences) {
        this(preferences, OperatingSystem.current());
    }

    public Actions(Preferences preferences, OperatingSystem system) {
        this.preferences = preferences;
        this.system = system;
        preferences
                .get(
                        PART,
                        json -> json.keySet().stream()
                                .collect(Collectors.toMap(id -> id, id -> Json.text(json.get(id), id))))
                .ifPresent(changedKeys::putAll);
    }

    public void add(Action action) {
        if (byId.putIfAbsent(action.id(), action) != null) {
            throw new IllegalArgumentException("two actions have the id " + action.id());
        }
    }

    /** Gives a submenu its {@linkplain MenuPlace rank} among the items around it. */
    public void placeSubmenu(String path, int rank) {
        submenus.put(path, rank);
    }

    int rankOf(String submenu) {
        return submenus.getOrDefault(submenu, MenuPlace.LAST);
    }

    public void remove(Action action) {
        byId.remove(action.id());
    }

    public Action get(String id) {
        return requireNonNull(byId.get(id), id);
    }

    /** In the order in which they were added. */
    public List<Action> all() {
        return List.copyOf(byId.values());
    }

    /** Empty if it has none. Keys of the system's, as in settings from another machine, give way to the default. */
    public String keysOf(Action action) {
        String chosen = changedKeys.get(action.id());
        return chosen == null || SystemKeys.areTaken(chosen, system) ? SystemKeys.defaultOf(action, system) : chosen;
    }

    public ObservableValue<String> keysProperty(Action action) {
        return Bindings.createStringBinding(() -> keysOf(action), changedKeys);
    }

    public Optional<Action> forKeys(String keys) {
        return holderOf(keys).or(() -> Optional.ofNullable(ALSO.get(keys)).map(this::get));
    }

    /** Gives an action new keys, or none. Returns the action that had them, which now has none. */
    public Optional<Action> assign(Action action, String keys) {
        Optional<Action> loser = holderOf(keys).filter(other -> !other.id().equals(action.id()));
        loser.ifPresent(other -> changedKeys.put(other.id(), ""));
        changedKeys.put(action.id(), keys);
        changedKeys.remove(action.id(), SystemKeys.defaultOf(action, system));
        remember();
        return loser;
    }

    public void resetKeys() {
        changedKeys.clear();
        remember();
    }

    private Optional<Action> holderOf(String keys) {
        return byId.values().stream()
                .filter(action -> !keys.isEmpty() && keysOf(action).equals(keys))
                .findFirst();
    }

    private void remember() {
        JsonObject json = new JsonObject();
        new TreeMap<>(changedKeys).forEach(json::addProperty);
        preferences.put(PART, json);
    }
}
