// Offers Mesa's EGL under the names of macOS's CGL. ContextsTest builds it, and has LWJGL load it as the GL library.
// As on a Mac, only a format that asks for a core profile gives more than OpenGL 2.1, which this one refuses.
#include <string.h>

#define EGL_NONE 0x3038
#define BAD_ATTRIBUTE 10000
#define BAD_CONTEXT 10004

void *eglGetProcAddress(const char *name);
void *eglGetPlatformDisplay(unsigned platform, void *native, const void *attributes);
unsigned eglInitialize(void *display, int *major, int *minor);
unsigned eglBindAPI(unsigned api);
void *eglCreateContext(void *display, void *config, void *shared, const int *attributes);
unsigned eglMakeCurrent(void *display, void *draw, void *read, void *context);
unsigned eglDestroyContext(void *display, void *context);

// The major version, the minor version and the profile, as EGL names them.
static const int CORE_4_1[] = {0x3098, 4, 0x30FB, 1, 0x30FD, 1, EGL_NONE};

static void *surfaceless(void) { return eglGetPlatformDisplay(0x31DD, NULL, NULL); }

// On Linux, LWJGL finds GL's functions through this one. It would take any answer for a CGL name as the function.
void *glXGetProcAddress(const char *name) { return strncmp(name, "gl", 2) == 0 && name[2] != 'X' ? eglGetProcAddress(name) : NULL; }

int CGLChoosePixelFormat(const int *attributes, const int **format, int *screens) {
  *format = NULL;
  for (; *attributes != 0; attributes++) {
    // 99 is kCGLPFAOpenGLProfile.
    if (*attributes == 99 && *++attributes >= 0x3200) *format = CORE_4_1;
  }
  *screens = *format != NULL;
  return *format ? 0 : BAD_ATTRIBUTE;
}

int CGLCreateContext(const int *format, void *shared, void **context) {
  eglInitialize(surfaceless(), NULL, NULL);
  eglBindAPI(0x30A2);
  *context = eglCreateContext(surfaceless(), NULL, shared, format);
  return *context ? 0 : BAD_CONTEXT;
}

int CGLSetCurrentContext(void *context) { return eglMakeCurrent(surfaceless(), NULL, NULL, context) ? 0 : BAD_CONTEXT; }

int CGLDestroyContext(void *context) { return eglDestroyContext(surfaceless(), context) ? 0 : BAD_CONTEXT; }

int CGLDestroyPixelFormat(const int *format) { return 0; }
