package facet.model.play.sound;

/** Where voices go on their way to the master. */
public enum Bus {
    EFFECTS,
    MUSIC;

    public BusSettings settings() {
        return this == EFFECTS ? BusSettings.EFFECTS : BusSettings.MUSIC;
    }
}
