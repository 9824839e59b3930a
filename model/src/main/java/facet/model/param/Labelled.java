package facet.model.param;

/** An option of a choice that a list shows in other words than a script spells it. */
public interface Labelled {
    String label();
}
