// The light of the scene so far: the mean of the samples if there is one.
#ifdef HAS_MEAN
#define uSceneLight uMean
#else
#define uSceneLight uRadiance
#endif
