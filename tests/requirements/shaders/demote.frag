#version 460
// features: shaderDemoteToHelperInvocation
#extension GL_EXT_demote_to_helper_invocation : require
void main() { if (gl_FragCoord.x < 1.0) demote; }
