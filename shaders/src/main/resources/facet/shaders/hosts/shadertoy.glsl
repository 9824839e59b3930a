// The inputs of a Shadertoy image shader.
#define HW_PERFORMANCE 0
out vec4 facetColor;

uniform vec3 iResolution;
uniform float iTime;
uniform float iTimeDelta;
uniform int iFrame;
uniform vec4 iDate;
uniform sampler2D iChannel0;
uniform sampler2D iChannel1;
uniform sampler2D iChannel2;
uniform sampler2D iChannel3;
uniform vec2 facetMouse;

#define iGlobalTime iTime
#define iFrameRate (1.0 / iTimeDelta)
#define iSampleRate 44100.0
// The button is held, so z is positive. It went down before the first frame, so w is negative.
#define iMouse ((facetMouse * iResolution.xy).xyxy * vec4(1.0, 1.0, 1.0, -1.0))
#define iChannelTime float[4](iTime, iTime, iTime, iTime)
#define FACET_SIZE(channel) vec3(textureSize(channel, 0), 1.0)
#define iChannelResolution vec3[4](iResolution, FACET_SIZE(iChannel1), FACET_SIZE(iChannel2), FACET_SIZE(iChannel3))
