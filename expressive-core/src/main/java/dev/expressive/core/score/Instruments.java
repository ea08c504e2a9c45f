package dev.expressive.core.score;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Words;
import java.util.List;
import java.util.OptionalInt;

/** General MIDI programs by instruments' names in English, Italian, German and French. */
final class Instruments {
  /** A program, then its names. The first match wins, so "bass clarinet" precedes "bass". */
  private static final String NAMES =
      """
      4 electric piano,rhodes,piano electric,e piano,wurlitzer
      7 clavinet,clavichord*
      80 synth*
      6 harpsichord,cembalo,clavicembalo,clavecin
      0 piano*,klavier,fortepiano,pno,pf,flugel
      8 celest*
      9 glock*,campanelli
      11 vibra*
      12 marimba*
      13 xylo*,xilo*
      14 tubular,chimes,campane
      19 organ*,orgel,orgue
      20 harmonium
      21 accord*,akkordeon,bandoneon,concertina
      22 harmonica
      15 dulcimer,cimbalom
      114 steel drum*,steel pan*
      35 fretless
      33 electric bass,bass guitar,bass electric,e bass,bassgitarre,guitare basse
      32 acoustic bass,bass acoustic,upright bass,pluck bass
      27 electric guitar,guitar electric,e gitarre,guitare electrique
      25 acoustic guitar,guitar acoustic,steel string
      24 guitar*,gitarre,chitarra,gtr,lute,luth,laute,liuto,theorbo,ukulele,mandolin*
      104 sitar
      105 banjo
      107 koto,zither
      109 bagpipe*
      46 harp,harpe,harfe,arpa
      47 timp*,pauke*,timbales
      69 english horn,cor anglais,corno inglese,englischhorn
      68 oboe*,oboi,hautbois,ob
      70 bassoon*,fagott*,basson*,contrabassoon,contrafagotto,kontrafagott,bsn
      71 clarinet*,klarinette*,bassklarinette,basset,cl
      64 soprano sax*,saxophone soprano,sopransax*,sax soprano
      66 tenor sax*,saxophone tenor,tenorsax*
      67 baritone sax*,saxophone baritone,baritonsax*,bari sax*,bari
      65 sax*,sassofono,altsax*
      56 trumpet*,tromba,trombe,trompet*,cornet*,flugelhorn,tpt
      57 trombon*,posaune*,tbn
      58 tuba*,euphonium,sousaphone,baritone horn,ophicleide,serpent
      60 horn*,corno,corni,cor,cors,hn
      74 recorder*,blockflote*,flauto dolce
      72 piccolo,ottavino
      75 pan flute,panpipes
      73 flute*,flaut*,flote*,querflote,traverso,fife,fl
      43 contrabass*,double bass*,kontrabass*,contrebasse*,string bass,violone,cb
      42 violoncel*,cello*,celli,vc,vlc
      40 violin*,violon,violons,geige*,fiddle,vln,vl,vn
      41 viola*,viole,viol,bratsche*,vla
      48 strings,streicher,archi,cordes
      52 voice*,vocal*,choir,chor,chorus,coro,sopran*,mezzo*,alto,alt,contralto,tenor*,bariton*,bass,basso,canto,gesang,singstimme,stimme,chant,voix,voce,singer
      61 brass
      0 keyboard
      """;

  private static final List<String> LINES = Strings.lines(NAMES).collect(toList());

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
}
