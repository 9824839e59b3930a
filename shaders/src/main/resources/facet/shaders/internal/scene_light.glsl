// The light of the scene so far: what effects made of it, or the mean of the samples, or the one sample.
#if defined(HAS_TREATED)
#define uSceneLight uTreated
#elif defined(HAS_MEAN)
#define uSceneLight uMean
#else
#define uSceneLight uRadiance
#endif
