package facet.model.play.sound;

import facet.model.play.game.Game;

/** Where a played scene's sounds go. Names are those of {@link Sounds#EFFECTS} and {@link Sounds#TUNES}. */
public interface Speaker {
    /** For a scene that is played without sound. */
    Speaker NONE = new Speaker() {
        @Override
        public void follow(Game game) {}

        @Override
        public void play(String sound, double gain, double pan) {}

        @Override
        public void stop(String sound, double fadeSeconds) {}

        @Override
        public void startTune(String tune) {}

        @Override
        public void stopTune() {}
    };

    /** Takes the sounds, tunes and mixer settings as they are now. It is quick if they are as they were. */
    void follow(Game game);

    /**
     * @param gain times the sound's own
     * @param pan from -1 to 1, added to the sound's own
     */
    void play(String sound, double gain, double pan);

    /** Ends every voice of a sound. */
    void stop(String sound, double fadeSeconds);

    void startTune(String tune);

    void stopTune();
}
