# Only the methods that take or give a Receiver need Java Sound.
-dontwarn javax.sound.midi.**
