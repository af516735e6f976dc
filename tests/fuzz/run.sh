#!/bin/sh
# Seeds one target's corpus and fuzzes it. Usage: run.sh FUZZER LIMIT TARGET
set -eu
corpus=$1-$3
mkdir -p "$corpus"
longest=2048 # short inputs run faster
case $3 in tape | state | container) longest=16384 ;; esac
case $3 in
program)
    printf '0200: 60 0C F0 29 ; title\n0204: D115 1206\n' >"$corpus/listing"
    printf ':040200006001120285\n:00000001FF\n' >"$corpus/intel"
    printf '1 0000         ORG 0\n2 0000 F8 01   go: LDI 1\n3 0002 01 02   DB 1,2,"a"\n       61\n' >"$corpus/printed"
    printf '0000 ;  1 N EQU 5\n0000 30;  2 GO BR\n0001 00;  3 ,N\n0002 ;  4  END\n\n0000 GO\n0 Errors\n' >"$corpus/numbered"
    printf ' CLS\na(1).. 200: 00E0\n JP GO\na(3).. 202: 1202\n\n202 GO a(2)\n' >"$corpus/interleaved"
    printf 'S1050200600791\nS5030001FB\nS9030000FC\n' >"$corpus/motorola"
    ;;
tape) # a leader of 2 kHz, then the byte 01 again and again
    awk 'BEGIN { for (i = 0; i < 1200; i++) printf "s#"
                 for (i = 0; i < 300; i++) printf "y)y)s#s#s#s#s#s#s#s#" }' | tr 'sy' '\323\331' >"$corpus/tones"
    ;;
framing) # two copies of a page, each after a leader
    for _ in 1 2; do
        printf '\0\302\0\302\0\302\0\302'
        head -c 512 firmware/bricks.asm
    done >"$corpus/copies"
    ;;
container)
    printf 'RIFF\60\0\0\0WAVEfmt \20\0\0\0\1\0\1\0@\37\0\0@\37\0\0\1\0\10\0data\14\0\0\0zz00zz00zz00' >"$corpus/wav"
    for codec in flac ogg opus mp3; do
        ffmpeg -nostdin -v error -y -f lavfi -i sine=d=0.1:r=8000 -metadata_header_padding 0 "$corpus/tone.$codec"
    done
    cat "$corpus"/tone.* >"$corpus/joined"
    ;;
file)
    zip -qj - firmware/chip8.bin docs/examples/sprite.asm >"$corpus/zip"
    gzip <docs/examples/sprite.asm >"$corpus/gzip"
    printf '\211PNG\r\n' >"$corpus/picture"
    printf '0200 1200 \225\134\203\174\r\n\32old' >"$corpus/japanese"
    ;;
options)
    printf '%s\n' debug game --keys 5@3-8,2:A@6-7 --ram=8k --board vp590,vp580 --as hex --at 200 >"$corpus/run"
    printf '%s\n' timing D12F V1=7 'I=#768' --format json -o out >"$corpus/timing"
    printf '%s\n' asm a -o b -Dn=2 -D m=n+1 -Ilib --include-dir=. >"$corpus/asm"
    ;;
state) cp tests/fixtures/version-1.* "$corpus" ;;
settings) printf 'palette = green\nvolume = 30 %% # quiet\ncontrols.a = 1 4 - - A -\narrangement.wide = stops 9, pins in board\n' >"$corpus/file" ;;
edits) printf '# note\n1.000 1 00A7 5C edited\n' >"$corpus/file" ;;
assembler)
    cp firmware/ripples.asm firmware/chip8.sym docs/examples/*.asm "$corpus"
    printf '%s\n' 'm MACRO n, s' 'IF n>1' '.l: m n-1, s' 'ELSEIF n' 'DB s, A.1(.l)' 'ELSE' 'INCBIN s' 'ENDIF' 'ENDM' \
        'm 2, "a,"' >"$corpus/blocks"
    ;;
octo) cp docs/examples/*.8o tests/vip/octo/*.8o "$corpus" ;;
debugger)
    printf '%s\n' 'break test:4' 'change n' 'display sub' 'cbreak sub+2' reload list start 'l test:2' >"$corpus/edit"
    printf '%s\n' frame frame 'who pixel 1 1' 'rchange v2' 'lnext 2' 'lprev 3' lout >"$corpus/past"
    sed -n 's/^  \([a-z]* *[A-Z]*\).*/\1/p' docs/debugger.md | sed 's/[A-Z]\{1,\}/2/' | split -l 6 - "$corpus/commands"
    ;;
figures) printf 'Page 3\n31P 047C 0482 40\n32,x,395,7400,55\n21p7c127c12ea 44 O132 0 4\n' >"$corpus/file" ;;
table) printf 'set;opcode;case;cycles;us\n1802;"C2";taken;3;13,6\n' >"$corpus/file" ;;
esac
# With no PATH, no input goes on to ffmpeg.
if TARGET=$3 PATH=/nonexistent "$1" "$corpus" -seed=1 "$2" -timeout=20 -max_len=$longest -close_fd_mask=3 \
    -artifact_prefix="$corpus-" >"$corpus.log" 2>&1; then
    echo "$3: $(tail -n 1 "$corpus.log")"
else
    tail -n 60 "$corpus.log"
    exit 1
fi
