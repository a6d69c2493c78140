student: Otto Offbyone
variant: slab-2
