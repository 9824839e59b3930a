// The look's values, for shaders whose pass does not declare them.
#ifndef DECLARES_LOOK
uniform bool uSunEnabled;
uniform vec3 uSunColor;
uniform float uSunIntensity;
uniform vec3 uSkyHorizon;
uniform vec3 uSkyZenith;
uniform float uSkyIntensity;
uniform float uSkyRotation;
uniform vec3 uGroundColor;
uniform int uShadowsPcfRadius;
uniform float uShadowsBias;
uniform float uShadowsNormalBias;
#if defined(HAS_SHADOW_MAP) && !defined(PASS_INPUTS)
uniform sampler2DShadow uShadowMap;
#endif
#if defined(HAS_LAMP_SHADOWS) && !defined(PASS_INPUTS)
uniform sampler2DShadow uLampShadows;
#endif
#endif
