# It finds its data beside itself, so it stays in its package.
-keepnames class dev.expressive.sinusoidal.internal.salience.NoteNetwork

# The optional decoders. A missing one must fail inside the call that names it, so nothing of these is moved out.
-dontwarn javax.sound.sampled.**
-dontwarn net.sourceforge.jaad.**
-dontwarn io.github.jaredmdobson.concentus.**
-keep,allowshrinking,allowobfuscation class dev.expressive.sinusoidal.internal.codec.JavaSoundDecoder { *; }
-keep,allowshrinking,allowobfuscation class dev.expressive.sinusoidal.internal.codec.AacPackets { *; }
-keep,allowshrinking,allowobfuscation class dev.expressive.sinusoidal.internal.codec.OpusPackets { *; }
