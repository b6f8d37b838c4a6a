#version 460
// features: shaderTerminateInvocation
#extension GL_EXT_terminate_invocation : require
void main() { if (gl_FragCoord.x < 1.0) terminateInvocation; }
