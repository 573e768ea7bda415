package io.gfsieve.cli;

import static io.gfsieve.cli.TablesTest.check;
import static io.gfsieve.cli.TablesTest.decimals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A text is read whole, and all that could be a polynomial is checked, left out by a flag, or doubted. A ~ ends a line. */
class AccountingTest {
    /** The exit code is that under --strict. Nothing is said unless a part of it is given. */
    private static void expect(String file, String options, String decimals, int code, String said) {
        for (String lineEnd : new String[] {"\n", "\r\n"}) {
            Result result = check(file.replace("~", lineEnd), (options + " --strict").strip());
            assertEquals(decimals, decimals(result.says(code, said)));
            assertEquals(said.isEmpty(), result.err().isEmpty(), result.err());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            x^{2} + 3 x - 2~x² + 5 x - 3           ! 7 ! 75 88     ! 0 ! ``
            one: y^{2} + 3 y - 2 (new)             ! 7 ! 75        ! 0 ! ``
            one: - x^2 + 1                         ! 7 ! 295       ! 0 ! ``
            x^2 + 1~x^2 + 3 x - 9                  ! 7 ! 50 null   ! 2 ! line 2:
            x^2 + 1~(x + 1) (x - 9)                ! 7 ! 50 null   ! 2 ! line 2:
            x^2 + 1~x^2 + 2 over GF(5)             ! 7 ! 50 null   ! 2 ! line 2:
            one x^2 + 9 mod 7                      ! 7 ! 51        ! 0 ! ``
            one - x^2 + 1                          ! 7 ! 50        ! 2 ! may be part of the polynomial
            - x^2 + 1                              ! 7 ! 295       ! 2 ! may mark an item
            a x^2 + x + 1                          ! 2 ! 7         ! 2 ! may be part of the polynomial
            B x^2 + x + 1                          ! 4 ! 37        ! 2 ! may be a label
            b  x^2 + x + 1                         ! 4 ! 37        ! 2 ! may be a label
            2 x^2 + 1                              ! 7 ! 99        ! 2 ! may be a column
            5  x^2 + 1                             ! 7 ! 246       ! 2 ! may be a column
            [t^2 + 1, t^2 + t + 2]                 ! 9 ! 82 92     ! 2 ! a modulus for GF(3^2)
            x^2 + 1~xˆ3 - x + 1                     ! 7 ! 50 null   ! 2 ! line 2:
            x^2 + 1~x^3 + 2 - xˆ2                   ! 7 ! 50 null   ! 2 ! line 2:
            x^3 + 2 - beta                         ! 7 ! 345       ! 2 ! '- beta' was taken for a label
            x^3 + 2 alpha                          ! 7 ! 345       ! 2 ! 'alpha' was taken for a label
            g - x^2 + 1                            ! 7 ! 295       ! 2 ! 'g' was taken for a label
            x^3 + 2 - irreducible                  ! 7 ! 345       ! 0 ! ``
            GF(5): x^2 + 1                         ! 7 ! 50        ! 2 ! names 'GF(5)', but was checked over GF(7)
            x^2 + 1~x^2 + 1 mod 5                  ! 7 ! 50 null   ! 2 ! another field
            %3 = Mod(1, 7)*x^2 + Mod(1, 7)         ! 7 ! 50        ! 0 ! ``
            {1b}                                   ! 256 ! 27      ! 0 ! base modulus
            (2) x^2 + 2                            ! 7 ! 100       ! 2 ! may be a column
            7~4  x^4 + x + 1                       ! 2 ! 7 null    ! 2 ! give --column
            0x4 ^ 0x3                              ! 2 ! 64        ! 2 ! exclusive or
            C# 0x15~spare #2 0x13                  ! 2 ! 21 19     ! 0 ! ``
            x_1^9+x_\\~1^4+Z(2)^0                  ! 2 ! 529       ! 0 ! ``
            x^9 + x^4 +~  1~x^9~+ x + 1            ! 2 ! 529 515   ! 0 ! ``
            x^3~  - x + 1~-x + 1                   ! 3 ! 34 7      ! 0 ! ``
            x^3~-x + 1                             ! 3 ! 27 7      ! 2 ! may go on from the line before
            x^9 + x^4~~+ 1                         ! 2 ! 528 1     ! 2 ! may go on from the line before
            Pol([1, 0,~  1, 1])                    ! 2 ! 11        ! 0 ! ``
            [ x^9 + x^4 +~ 1, x^9~ + x + 1 ]       ! 2 ! 529 515   ! 0 ! ``
            [Mod(1, 2), Mod(1, 2), Mod(1, 2)]      ! 2 ! 7         ! 0 ! ``
            [3,31]                                 ! 2 ! 2147483657 ! 2 ! read as taps
            [9, 11]                                ! 2 ! 2561      ! 2 ! read as taps
            [7, 11]                                ! 2 ! 7 11      ! 2 ! with --read-as taps it is one
            [1029, 1279]                           ! 2 ! 1029 1279 ! 2 ! with --read-as taps it is one
            moduli = [7, 11]                       ! 2 ! 7 11      ! 0 ! ``
            m = [1, 0, 2]                          ! 7 ! 51        ! 0 ! ``
            m = [1, 0, p - 3]                      ! 7 ! 1 0 11    ! 2 ! though 1 is among them
            1,0,1~ -1,0,2                          ! 7 --read-as coefficients ! 50 296 ! 0 ! ``
            16#13#~2#10101# # old                  ! 2 ! 19 21     ! 0 ! ``
            1\t0\t1~1\t1\t2                        ! 3 --read-as coefficients ! 10 14 ! 0 ! ``
            - taps:~  - 4~  - 3~- taps:~  - 4~  - 1 ! 2 ! 25 19    ! 0 ! ``
            taps:~- - 4~  - 3~- - 4~  - 1          ! 2 ! 25 19     ! 0 ! ``
            +19~+37                                ! 2 ! 19 37     ! 0 ! ``
            x_1+Zmod\\~pZObj(1,7)                  ! 7 ! 8         ! 0 ! ``
            taps:~  - 4~  - 3                      ! 2 ! 25        ! 0 ! ``
            modulus:~  - 1~  - 0~  - 1             ! 7 ! 50        ! 0 ! ``
            moduli:~  - 19~  - 11                  ! 2 ! 19 11     ! 0 ! title
            """)
    void aTextIsReadWhole(String file, String options, String decimals, int code, String said) {
        expect(file, options, decimals, code, said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            |degree|poly|degree|poly|~|-|-|-|-|~|2|7|4|21|~|3|11|||   ! 2 ! 7 21 11 ! 0 ! ``
            width,normal,width,normal~8,0x1b,4,0x3                    ! 2 ! 283 19  ! 0 ! ``
            v,n,v~7,2,21                                 ! --column v ! 7 21 ! 0 ! ``
            s a s a~3 1 4 1                              ! 2 ! 11 19   ! 0 ! ``
            {"poly": 7, "poly": 21}                      ! 2 ! 7 21    ! 0 ! ``
            hex,poly,reversed,period~13,x^4+x+1,0xc,15   ! 2 ! 19      ! 0 ! ``
            hex,poly~13,x^4+x^2+1                        ! 2 ! 19      ! 2 ! 'x^4+x^2+1' in column 'poly' was not checked
            poly,spare~19,21                             ! 2 ! 19      ! 2 ! with --column 'spare' it is reducible
            poly,spare~19,21                             ! --column poly ! 19 ! 0 ! left out: column 'spare', by --column
            19\t0x13~25\t0x15                            ! 2 ! 19 25   ! 2 ! '0x15' in column '2'
            {"moduli": [7, 11], "spare": [21]}           ! 2 ! 7 11    ! 2 ! under 'spare' was not checked
            {"x^4+x^2+1": 19}                            ! 2 ! 19      ! 2 ! 'x^4+x^2+1' in column 'key'
            name,poly~A,19~#3 old,21                     ! 2 ! 19      ! 2 ! line 3 was taken for a comment, but
            name,poly~A,19~// old,0x15~# by weight       ! 2 ! 19      ! 0 ! left out: what is commented out in line 3
            0x13~#2 0x15                                 ! 2 ! 19      ! 2 ! line 2 was taken for a comment, but
            0x13~# 0x15                                  ! 2 ! 19      ! 0 ! left out: what is commented out in line 2
            name,poly~A,19~B,25~Total,44                 ! 2 ! 19 25   ! 0 ! was taken for a total
            name,poly~A,19~B,25~sum,21                   ! 2 ! 19 25   ! 2 ! 21 is not its column's sum
            name  poly~A     x^4 + x^3 + 1~      + x     ! 2 ! 25 2    ! 2 ! may go on from the row before
            poly,spare,rank~0x13,21,900                  ! 2 ! 19      ! 2 ! '21' in column 'spare'
            poly,rank~0x13,900                           ! 2 ! 19      ! 0 ! ``
            n=4 poly=0x13~0x15 n=4 poly=0x19              ! 2 ! 19 25   ! 2 ! '0x15' in column '1'
            F = GF(2**4, poly=0x15)~name,poly~A,19       ! 2 ! 19      ! 2 ! line 1
            name|poly~A|19~~F = GF(16, 21)                ! 2 ! 19      ! 2 ! though it has a number
            p,n,poly~3,2,x^2+x+1                         ! 2 ! 7       ! 2 ! names 'GF(3)'
            field,poly~GF(4),x^2+x+1~GF(3^2),x^2+x+1     ! 2 ! 7 7     ! 2 ! line 3 names 'GF(3^2)'
            polys = [0, 1, 7]                            ! 2 ! 131     ! 2 ! its name suggests several
            polys = [0, 0, 0x7, 0xb]                     ! 2 ! 0 0 7 11 ! 0 ! ``
            poly~19~1O                                   ! 2 ! 19 2    ! 2 ! its letter may be a slip
            name,poly,used,ref~X.25,0x13,x,[12]          ! 2 ! 19      ! 0 ! ``
            int moduli[] = {0x13};~#define OLD 0x15      ! 2 ! 19      ! 2 ! defines a value
            name,koopman~a,0x9~b,0xd                     ! --lines 3.. ! 27 ! 0 ! taken for the header
            moduli:~  - x^2 + 1                          ! 7 ! 50      ! 0 ! ``
            old,spare,21~name,poly~A,19                  ! 2 ! 19      ! 2 ! line 1 was taken for a title or header, though
            name,poly~A,19~~B,none~C,21                  ! --column poly ! 19 null 21 ! 2 ! line 4:
            a:~  poly: 0x13~b:~  poly: &b 0x15           ! 2 ! 19 21   ! 0 ! title
            name,poly~A,19~~old 0x15,poly~B,25           ! 2 ! 19 25   ! 2 ! taken for a header, though
            - name: a~  poly:~    19~- name: b~  poly:~    25 ! 2 ! 19 25 ! 0 ! ``
            `   name  poly~0   aes    19~1    rs    25`    ! 2 ! 19 25   ! 0 ! ``
            `  name poly~1  aes   19~2   rs   25`          ! 2 ! 19 25   ! 0 ! ``
            m = [0x13, 21]                               ! --match 0x\\w+ ! 19 ! 0 ! the values beside the matches in line 1
            entity e;~-- 0x13~--~-- 0x19~end;            ! --lines 2..4 ! 19 25 ! 0 ! left out
            % moduli~% 0x13~% 0x19                       ! --lines 2.. ! 19 25 ! 0 ! left out
            0x13 # was 0x15~0x19 # new                   ! 2 ! 19 25   ! 0 ! what is commented out in line 1
            0x13~#define OLD ((u16) 0x15)                ! 2 ! 19      ! 2 ! defines a value
            poly,field poly~19,21                        ! 2 ! 19      ! 2 ! '21' in column 'field poly'
            poly,poly degree,poly_bits_4~19,4,0x15       ! 2 ! 19      ! 2 ! '0x15' in column 'poly_bits_4'
            `   poly note~id~1     x^2 + 1   ok~3     x^2 + 3  new` ! 7 ! 50 150 ! 2 ! may be a column
            `   poly~0    19~1    37`                    ! 2 ! 19 37   ! 0 ! ``
            n,poly,init (0xFF)~4,0x13,15                 ! --column poly ! 19 ! 0 ! left out
            \\textbf{n} & \\textbf{Poly} \\\\~4 & \\texttt{0x13} \\\\ ! 2 ! 19 ! 0 ! ``
            `  poly period~1   19     15~2   25     15`    ! --column 2 ! 19 25 ! 0 ! title
            -- 0x13~-- 0x19                              ! --lines 2 --match .-.(0x.*) ! 25 ! 0 ! left out
            0x13~#define\tOLD 0x15                       ! 2 ! 19      ! 2 ! defines a value
            0x13~# define the field by 0x13              ! 2 ! 19      ! 0 ! commented out
            My moduli~{"polynomials": ["19",~"25"]}      ! 2 ! 19 25   ! 0 ! title
            [{"id": 1, "vl": 21},~{"id": 2, "v": 19}]    ! --column v ! null 19 ! 2 ! has no 'v'
            """)
    void nothingIsDroppedInSilence(String file, String options, String decimals, int code, String said) {
        expect(file, options, decimals, code, said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            long f(int i)~{~  int j = 1;~  long m[] = {~    0x13, 0x19,~  };~  return m[i - j];~} ! 19 25 ! 0 ! ``
            const M: [u8; 2] =~  [0x13, 0x19];                 ! 19 25    ! 0 ! ``
            k <- 1; m <- c(0x13, 0x19)                         ! 19 25    ! 0 ! ``
            k = [7]~m = [0x13]~#define M 0x15                  ! 19 21    ! 0 ! left out: the values in line 1
            m = 0x13,~    0x15,~    25~k = 21                  ! 19 21 25 ! 0 ! left out: the values in line 4
            int m =~    0x13;                                  ! 19       ! 0 ! ``
            m = x^4 + x + 1~   + x^2                           ! 23       ! 0 ! ``
            m = [0x13] + [0x15]                                ! 19       ! 2 ! may give a value
            m = [0x13] + [~  0x15,~]                           ! 19 21    ! 0 ! ``
            m = [0x13]~m.extend([~  0x15,~])                   ! 19 21    ! 0 ! ``
            m = [0x13]~Add(m, 21);                             ! 19       ! 2 ! may give a value
            int m[] = {0x13};~int m[]~  = {0x15};              ! 19       ! 2 ! may give a value
            a:~  m: 0x13~b: {name: c, m: 0x15}                 ! 19 21    ! 0 ! ``
            f = Field(name="a", m=0x13)~self.m = 0x15          ! 19 21    ! 0 ! ``
            m = 0x13~self.m = 0x15                             ! 19 21    ! 0 ! ``
            |n|m|~|-|-|~|4|19|~~|n|m (bits)|~|-|-|~|4|21|      ! 19 21    ! 0 ! ``
            case 4: m = 0x13; break;                           ! 19       ! 0 ! ``
            vector<int> m{0x13};~T m[] PROGMEM = {0x19};       ! 19 25    ! 0 ! ``
            m = [1 1 1~     1 0 1];                            ! 61       ! 2 ! could be one each
            n & m \\\\~4 & 19 \\\\[2pt]~\\span{$x^4+x^2+1$}    ! 19 null  ! 2 ! no row of the table
            m = {4: (4, 1, 0)}~def f():~    '''~    x^2 + 1~    ''' ! 19  ! 0 ! left out: the values in line 4
            m = [0x13]~k = [0x15]~m += [0x19]                  ! 19 25    ! 0 ! left out: the values in line 2
            m = [0x13]~m.append(21)                            ! 19       ! 2 ! may give a value to 'm'
            o = {~  f: (a) => { return a; },~  m: [0x13],~}    ! 19       ! 0 ! line 1
            {"a": {"b": [{"m": [19, 25]}], "c": 21}}           ! 19 25    ! 2 ! --read-as decimal
            m:~  - 19~  - 25~k:~  - 21                         ! 19 25    ! 0 ! left out: the values in line 5
            |n|m|~|-|-|~|4|19|~~Not these:~~|n|k|~|-|-|~|4|21|~~|m|n|~|-|-|~|25|4| ! 19 25 ! 0 ! left out: the values in line 9
            n,m~4,19~~That is all, for now.                    ! 19       ! 0 ! ``
            constant m : t := (~  8 => (4, 3, 2)~);            ! 29       ! 2 ! its key 8 may be its top tap
            m = {16: [4, 1, 0], 15: [4, 3, 0]}                 ! 19 25    ! 0 ! ``
            module a #(parameter M = 5'h15) (input k);         ! 21       ! 0 ! ``
            parameter M = 5'h13;~lfsr #(.M(5'h15)) u (k);      ! 19       ! 2 ! may give a value
            a = {"m": 0x13}~a["m"] = 0x15                      ! 19 21    ! 0 ! ``
            M = 0x13~.equ M, 0x15~M equ 0x19                   ! 19 21 25 ! 0 ! ``
            M = 0x13~FLAGS += -DM=0x15                         ! 19 21    ! 0 ! ``
            m = 0x13~a.put("m", 0x15);                         ! 19       ! 2 ! may give a value
            m = 0x13~data m /21/                               ! 19       ! 2 ! may give a value
            m = 0x13~<m>0x15</m>                               ! 19       ! 2 ! may give a value
            const m = 0x13~var m uint16 = 0x15                 ! 19 21    ! 0 ! ``
            `#define M 0x13~#  define M 0x15`                    ! 19 21    ! 0 ! ``
            - {name: a, m: 0x13}~- {name: C#, m: 0x15}         ! 19 21    ! 0 ! ``
            m = 0x13~f = Field(n=16 // 2, m=0x15)              ! 19 21    ! 0 ! ``
            constant M : integer := 19;                        ! 19       ! 0 ! ``
            constant M : bits(4 downto 0) := x"13";            ! 19       ! 0 ! ``
            <f m="0x13"/>~<f n="4" m="0x19" />                 ! 19 25    ! 0 ! ``
            m = {~  0x13, -- the first~  0x19,~}               ! 19 25    ! 0 ! ``
            n = 2~m = [1, 1, 1]~n = 3~m = [~1, 0, 1, 1]        ! 7 11     ! 0 ! ``
            n & m & n & m \\\\ \\midrule~2 & 7 & 4 & 21 \\\\   ! 7 21     ! 0 ! ``
            constant M : integer := 2#10101#;                  ! 21       ! 0 ! ``
            constant M : t := (~  16#13#, -- one~  21 -- two~); ! 19 21   ! 0 ! ``
            constant M : t := (~  x"13",~  x"25"~);            ! 19 37    ! 0 ! ``
            `#define M 0x13~#  define M \\~  0x15`               ! 19 21    ! 0 ! ``
            m = 0x13~m, n = 0x15, 4                            ! 19       ! 2 ! may give a value
            m:~  a:~    poly: 0x13~  b:~    - 0x15~k:~  - 0x19 ! 19 21    ! 0 ! left out: the values in line 7
            m: &a~  - 0x13~m: &b 0x15~m: >-~  x^2 + 1          ! 19 21 5  ! 0 ! ``
            m = [0x13]~for k in m {~  show("{k}");~}           ! 19       ! 0 ! ``
            int m = 0x13;~return a & 0x80 ? m : 0;             ! 19       ! 0 ! left out
            m = [0x13]~if (x & 0x80) x ^= m[k];                ! 19       ! 0 ! left out: the values in line 2
            """)
    void aNameIsFoundWhereverItStandsAndEndsWhereItEnds(String file, String decimals, int code, String said) {
        expect(file, "--column m", decimals, code, said);
    }

    @Test
    void aTableIsFoundBelowAnyAmountOfProse() {
        String file = "One more paragraph, and no table yet.~~".repeat(700) + "| n | modulus |~|---|---|~| 4 | 19 |~";
        expect(file, "--column modulus", "19", 0, "");
        expect(file, "", "19", 0, "title");
    }

    @Test
    void aRowIsFoundAmongAnyNumberOfComments() {
        expect("name,poly~A,19~#2,21~" + "# more~".repeat(45_000), "", "19", 2, "line 3 was taken for a comment");
    }
}
