#!/bin/sh
# Tries the limits in docs/formats.md and docs/octo.md just below and just above, and the readers
# of text on large files. Usage: limits.sh COSMAC [WORD]
# It takes minutes, and 4 GB in the temporary folder. WORD picks the limits whose name has it.
set -u
PATH=$(cd "$(dirname "$1")" && pwd):$PATH
only=${2:-}
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export HOME="$scratch" XDG_DATA_HOME='' XDG_CONFIG_HOME=''
status=0
MB=1048576

# limit NAME MOST CAUSE SCRIPT: the script is run with $n at MOST, where it has to succeed without
# naming CAUSE, and then at one more, where it has to name it and end with 1.
limit() {
    case $1 in *"$only"*) ;; *) return ;; esac
    verdict=ok
    for n in "$2" $(($2 + 1)); do
        rm -rf "$scratch/work" && mkdir "$scratch/work"
        (cd "$scratch/work" && eval "$4") >"$scratch/said" 2>&1
        outcome="$? $(grep -ac -m 1 -e "$3" "$scratch/said")"
        if [ "$outcome" != "$([ "$n" = "$2" ] && echo 0 0 || echo 1 1)" ]; then
            verdict=FAILED status=1
            echo "$1, at $n: status and mentions of '$3' are $outcome" && tail -n 3 "$scratch/said" | cut -c 1-200
        fi
    done
    printf '%-6s %s\n' $verdict "$1"
}

lines() { yes "$2" | head -n "$1"; }
fill() { head -c "$1" /dev/zero | tr '\0' "$2"; }
numbered() { awk -v n="$1" -v format="$2" 'BEGIN { for (i = 1; i <= n; i++) printf format "\n", i, i + 1 }'; }
run() { cosmac --headless --frames 1 "$@"; }
asm() { cosmac asm a.asm -o out; }
debug() { cosmac debug --headless -q >/dev/null; }
# tape RATE: t.wav, a program of one page with a short leader.
tape() { head -c 256 "$project/firmware/chip8.bin" >p && cosmac tape encode -q --as image p -o p.wav >/dev/null && sox p.wav -r "$1" -b 16 t.wav trim 2 gain -6 pad 0 0.5; }
octo() { echo ': main clear' >>a.8o && cosmac asm a.8o -o out; }
# number SIZE VALUE: as big-endian bytes.
number() { for i in $(seq $(($1 - 1)) -1 0); do printf "\\$(printf %o $(($2 >> 8 * i & 255)))"; done; }
# seal: the blocks in the file b become the state a. Gzip's trailer has the CRC-32.
seal() {
    { printf '\211VIPSAV\n\0\1' && number 4 "$(wc -c <b)" && cat b; } >a
    crc=$(gzip -1 <a | tail -c 8 | od -A n -N 4 -t u4 --endian=little)
    number 4 "$crc" >>a
}
blocks() { run --save-state s && tail -c +15 s | head -c -4 >b; }

limit 'a file' $((16 * MB)) 'limit is 16 MB' '{ echo 0200: 1200; lines $((n / 1000 - 1)) ";$(fill 998 x)"; } >a; fill $((n - $(wc -c <a))) " " >>a; run a'
limit 'members of a zip' 4096 4096 'mkdir d; (cd d; seq 2 $n | xargs touch; echo 0200: 1200 >a.hex); zip -qj a.zip d/*; run a.zip/a.hex'
limit 'search of a zip' $((64 * MB)) '64 MB' 'echo 0200: 1200 >a.hex; { printf "\211PNG\r\n\32\n"; head -c $((13 * MB - 8)) /dev/zero; } >z; for i in 1 2 3 4; do cp z z$i.png; done; head -c $((n - 52 * MB - 11)) z >z5.png; zip -q a.zip a.hex *.png; run a.zip'
limit 'a saved state' $((256 * MB)) '256 MB' 'blocks; rest=$((n - 26 - $(wc -c <b))); { printf SKIP; number 4 $rest; head -c $rest /dev/zero; } >>b; seal; run a'
limit 'time in a state' $((1 << 50)) 'damaged\|impossible' 'blocks; at=$(grep -abo "VIP " b | tail -n 1 | cut -d : -f 1); number 8 $n | dd of=b bs=1 seek=$((at + 8)) conv=notrunc; seal; run a'
limit 'a zip through a pipe' $((2048 * MB)) '2048 MB\|2 GB' 'echo 0200: 1200 >a.hex; zip -q a.zip a.hex; { cat a.zip; head -c $((n - 2 * $(wc -c <a.zip))) /dev/zero; cat a.zip; } | run -'
limit 'unpacked audio' $((2048 * MB)) '2048 MB\|2 GB' 'tape 192000; { cat t.wav; head -c $((n - $(wc -c <t.wav))) /dev/zero; } | gzip -1 >a.gz; cosmac tape info a.gz'
limit 'hours of tape' 14400 '4 hours' 'tape 11025; sox t.wav a.wav pad 0 14401 trim 0 $n; cosmac tape info a.wav'
limit 'channels' 16 'channels' 'tape 11025; sox t.wav -c $n a.wav; cosmac tape info a.wav'
limit 'joined parts' 2000 'too many files' 'tape 11025; sox t.wav s.wav trim 0 0.01; cat t.wav $(lines $((n - 1)) s.wav) >a.wav; cosmac tape info a.wav'
limit 'parts for ffmpeg' 50 'too many files' 'tape 11025; ffmpeg -v error -i t.wav -t 0.2 s.m4a; cat t.wav $(lines $n s.m4a) >a.wav; cosmac tape info a.wav'
limit 'programs on a tape' 1000 '1000 recordings' 'tape 11025; sox t.wav a.wav repeat $((n - 1)); cosmac tape info a.wav'
limit 'pages on a tape' 128 '128 pages' '
    awk -v n=$((n * 256)) "BEGIN { for (i = 0; i < 4000; i++) printf \"zz!!\"; for (i = 0; i < n; i++) printf \"zzzzz!!!!!zzzzz!!!!!zz!!zz!!zz!!zz!!zz!!zz!!zz!!zzzzz!!!!!\"; printf \"zzzzz!!!!!\" }" |
        sox -t u8 -r 8000 -c 1 - a.wav pad 0 1; cosmac tape info a.wav'
limit 'audio through a pipe' $((2048 * MB)) '2048 MB\|2 GB' 'tape 192000; { cat t.wav; head -c $((n - $(wc -c <t.wav))) /dev/zero; } | cosmac tape info -'
limit 'a program' 32768 'too large' 'fill $n 0 >a; run --as image,binary a'
limit 'a CHIP-8 program' 3584 'must end\|at most\|too large' 'fill $n 0 >a; run --as chip8,binary --ram 32k a'
limit 'lines of a listing' 200000 '200000\|200,000' '{ echo 0200: 1200; lines $((n - 1)) "; x"; } >a; run --as hex a'
limit 'lines of source' 500000 '500000 lines' '{ echo " NOP"; lines $((n - 1)) ";"; } >a.asm; asm'
limit 'source, without its line ends' $((16 * MB)) '16 MB' 'l=";$(fill 999 x)"; lines 8000 "$l" >f; { printf " include f\n include f\n NOP\n"; lines 777 "$l"; fill $((n - 16777024)) ";"; } >a.asm; asm'
limit 'a line of source' 1023 '1023 char' '{ printf " NOP ;"; fill $((n - 6)) x; } >a.asm; asm'
limit 'included files' 256 '256 included' 'for i in $(seq $n); do echo " NOP" >f$i; done; numbered $n " include f%d" >a.asm; asm'
limit 'depth of includes' 16 'include itself' 'for i in $(seq $n); do echo " include f$((i + 1))" >f$i; done; echo " NOP" >f$n; echo " include f1" >a.asm; asm'
limit 'macros' 4096 '4096' '{ numbered $n "m%d MACRO\n ENDM"; echo " NOP"; } >a.asm; asm'
limit 'parameters' 32 '32' 'printf "m MACRO %s\n ENDM\n NOP\n" "$(seq -s , -f p%g $n)" >a.asm; asm'
limit 'depth of macros' 64 '64' '{ numbered $((n - 1)) "m%d MACRO\n m%d\n ENDM"; printf "m$n MACRO\n NOP\n ENDM\n m1\n"; } >a.asm; asm'
limit 'open blocks' 256 '256' '{ lines $n " IF 1"; echo " NOP"; lines $n " ENDIF"; } >a.asm; asm'
limit 'names' 65536 '65536\|many' '{ numbered $n "n%d EQU 1"; echo " NOP"; } >a.asm; asm'
limit 'a name' 63 '63' 'echo "$(fill $n n): NOP" >a.asm; asm'
limit 'an expression' 63 'deep\|nested' 'echo " LDI $(fill $n "(")1$(fill $n ")")" >a.asm; asm'
limit 'a command' 1023 '1023\|too long' 'echo "print $(fill $((n - 7)) 0)1" | debug'
limit 'stops' 1000 '1000 stops' 'numbered $n "break %d" | debug'
limit 'displays' 100 '100 displays' 'numbered $n "display %d" | debug'
limit 'members of a firmware archive' 256 '256 members' 'mkdir d; cp "$project/firmware/chip8.bin" d; (cd d; seq 2 $n | xargs touch); zip -qj a.zip d/*; cosmac firmware add a.zip'
limit 'rows of a timing table' 100000 '100000' '{ echo set,opcode,cycles; lines $n 1802,C4,3; } >a.csv; cosmac timing --against a.csv --format csv >/dev/null'
limit 'captures' 16 'at most 16\|16 captures' 'tape 11025; for i in $(seq $n); do cp t.wav c$i.wav; done; cosmac tape decode -q c*.wav -o out'
limit 'Octo: tokens' 1000000 '1000000 tokens' '{ lines $((n / 3 - 2)) ":alias a v0"; lines $((n % 3 + 3)) clear; } >a.8o; octo'
limit 'Octo: expansion' 2000000 'expand past' '
    check() { echo "{ :assert \"$(fill $(($1 - 15)) x)\" { 1 } }"; }
    { echo ":macro m $(check 1000) :macro last $(check $((1000 + n % 1000)))"; lines $((n / 1000 - 1)) m; echo last; } >a.8o; octo'
limit 'Octo: arguments' 64 '64' 'echo ":macro m $(seq -s " " -f p%g $n) { }" >a.8o; octo'
limit 'Octo: alphabets' 1024 '1024' 'for i in $(seq $n); do printf "\\\\%o\\\\%o" $((196 + i / 64)) $((128 + i % 64)); done >s; printf ":stringmode s \"$(cat s)\" { }\n" >a.8o; octo'
limit 'Octo: an expression' 499 '500 operators' 'echo ":calc c { $(lines $n "1 +") 1 }" >a.8o; octo'

# Past these, something is left out and the rest is used. `whole` turns a warning into a failure.
whole() { "$@" 2>warned && cat warned && ! grep -q warning warned; }
# padded SIZE: the interpreter as a listing of that size.
padded() { od -A n -v -t x1 "$project/firmware/chip8.bin" >hex; cat hex; lines $(($1 - $(wc -c <hex))) ''; }
limit 'Octo: marks' 10000 'first 10000' 'lines $n ":alias a v0" >a.8o; whole octo'
limit 'lines of settings' 10000 'first 10000' 'mkdir -p ~/.config/cosmac; lines $n "# x" >~/.config/cosmac/settings.conf; script -qec "cosmac --terminal --frames 1" seen </dev/null >/dev/null; rm -r ~/.config; ! grep -a warning seen'
limit 'a member of a firmware archive' $((128 * 1024)) '128 KB' 'padded $n >a.hex; zip -q a.zip a.hex; cosmac firmware add a.zip'
limit 'columns of a timing table' 64 'heading' '{ echo "set,opcode$(fill $((n - 2)) ,)cycles"; echo "1802,C4$(fill $((n - 2)) ,)3"; } >a.csv; cosmac timing --against a.csv'
limit 'a cell of a timing table' 127 MISMATCH 'printf "set,opcode,cycles\\n1802,C4,%0${n}d\\n" 3 >a.csv; cosmac timing --against a.csv --check'
limit 'a profile' 216000 'an hour' 'cosmac profile --frames $n >/dev/null || false # wrong usage has status 2'
limit 'a sound recording' 2921745 '13 hours' 'cosmac --headless --frames $n --record-audio a.flac'

# large NAME SCRIPT: the script has to succeed, on input of ten times the usual size or more.
large() {
    case $1 in *"$only"*) ;; *) return ;; esac
    rm -rf "$scratch/work" && mkdir "$scratch/work"
    if (cd "$scratch/work" && eval "$2") >"$scratch/said" 2>&1; then echo "ok     $1"; else
        status=1
        echo "FAILED $1" && tail -n 3 "$scratch/said"
    fi
}

# in_32k COMMAND: it writes the file a from a.asm, which fills all 32K, and a has to load as that.
in_32k() {
    awk 'BEGIN { print "stay: BR stay"; for (i = 1; i < 16384; i++) printf "l%d: LDI %d ; remark\n", i, i * 7 % 251 }' >a.asm &&
        cosmac asm -q a.asm -o bytes && eval "$1" && run --dump-ram ram a &&
        run --as image,binary --dump-ram wanted bytes && cmp ram wanted
}

large 'a large listing' 'in_32k "cosmac asm -q a.asm -o out --listing a"'
large 'large Intel HEX' 'in_32k "cosmac asm -q a.asm -o a.hex && mv a.hex a"'
large 'large S-records' 'in_32k "objcopy -I binary -O srec bytes a"'
large 'large macros' 'printf "m MACRO v\n LDI v\n ENDM\n" >m.asm; in_32k "sed \"s/ LDI / m /\" a.asm >>m.asm && cosmac asm m.asm -o a"'
large 'large Octo source' '
    { echo ":macro pair A B { :byte A :byte B } :calc c1 { 97 }"; numbered 20000 "# remark %d\n:calc c%d { 98 }"; echo ": main"; numbered 1500 ": l%d pair c1 c%d"; } >a.8o
    cosmac asm a.8o -o a && lines 1500 ab | tr -d "\n" | cmp - a'
large 'a large file of edits' '
    fill 32768 a >p && cosmac tape encode -q --as image,binary p -o t.wav >/dev/null
    start=$(cosmac tape info t.wav --json | sed -n "s/.*\"start\": *\([0-9.]*\).*/\1/p") size=$(wc -c <t.wav)
    key=$({ number 8 "$size" | od -A n -v -t o1 -w1 | tac | while read -r o; do printf "\\$o"; done
        for i in $(seq 0 63); do tail -c +$((size * i / 64 + 1)) t.wav | head -c 16384; done; } | sha1sum | cut -c 1-40)
    mkdir -p ~/.local/share/cosmac/edits
    seq 0 32767 | xargs printf "$start 1 %04X 62 edited\n" >~/.local/share/cosmac/edits/$key.txt
    cosmac tape decode -q t.wav -o out && fill 32768 b | cmp - out'
large 'large typed results' '
    { lines 5000 "# tried again, with the same result"; echo 31P 047C 0482 40; lines 200 "32X 0395 7400 55"; } >a
    cosmac selftest a | grep "differs from our model in 1 of 2 tests"'
exit $status
