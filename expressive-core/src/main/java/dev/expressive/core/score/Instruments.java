package dev.expressive.core.score;

import dev.expressive.core.internal.Words;
import java.util.List;
import java.util.OptionalInt;

/** General MIDI programs by instruments' names in English, Italian, German and French. */
final class Instruments {
  /** A program, then its names. The first match wins, so "bass clarinet" precedes "bass". */
  private static final String NAMES =
      """
      4 electric piano,rhodes
      6 harpsichord,cembalo,clavicembalo,clavecin
      0 piano*,klavier,fortepiano,pno,pf,flugel
      8 celest*
      9 glock*,campanelli
      11 vibra*
      12 marimba*
      13 xylo*,xilo*
      14 tubular,chimes,campane
      19 organ*,orgel,orgue
      21 accord*,akkordeon
      22 harmonica
      33 electric bass,bass guitar
      32 acoustic bass
      27 electric guitar
      24 guitar*,gitarre,chitarra,lute,ukulele,mandolin*
      105 banjo
      46 harp,harpe,harfe,arpa
      47 timp*,pauke*,timbales
      69 english horn,cor anglais,corno inglese,englischhorn
      68 oboe*,oboi,hautbois,ob
      70 bassoon*,fagott*,basson*,contrabassoon,contrafagotto,kontrafagott,bsn
      71 clarinet*,klarinette*,bassklarinette,basset,cl
      64 soprano sax*,saxophone soprano,sopransax*
      66 tenor sax*,saxophone tenor,tenorsax*
      67 baritone sax*,saxophone baritone,baritonsax*
      65 sax*,sassofono,altsax*
      56 trumpet*,tromba,trombe,trompet*,cornet*,flugelhorn,tpt
      57 trombon*,posaune*,tbn
      58 tuba*,euphonium,sousaphone
      60 horn*,corno,corni,cor,cors,hn
      74 recorder*,blockflote*,flauto dolce
      72 piccolo,ottavino
      73 flute*,flaut*,flote*,querflote,fl
      43 contrabass*,double bass*,kontrabass*,contrebasse*,string bass,violone,cb
      42 violoncel*,cello*,celli,vc,vlc
      40 violin*,violon,violons,geige*,fiddle,vln,vl,vn
      41 viola*,viole,viol,bratsche*,vla
      48 strings,streicher,archi,cordes
      52 voice*,vocal*,choir,chor,chorus,coro,sopran*,mezzo*,alto,alt,contralto,tenor*,bariton*,bass,basso,canto,gesang,singstimme
      0 keyboard
      """;

  private static final List<String> LINES = NAMES.lines().toList();

  private Instruments() {}

  static OptionalInt programOf(String name) {
    Words words = Words.of(name);
    for (String line : LINES) {
      int space = line.indexOf(' ');
      if (words.has(line.substring(space + 1).split(",", -1))) {
        return OptionalInt.of(Integer.parseInt(line.substring(0, space)));
      }
    }
    return OptionalInt.empty();
  }

  /** Organs, bowed strings, voices, winds and synthesizer leads and pads. */
  static boolean sustains(int program) {
    return (program >= 16 && program <= 23)
        || (program >= 40 && program <= 44)
        || (program >= 48 && program <= 103 && program != 55)
        || (program >= 109 && program <= 111);
  }
}
