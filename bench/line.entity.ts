import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A line as a row-by-row audit would map it. */
@Entity('lines')
export class LineEntity {
  @PrimaryColumn('text')
  id!: string;

  @Column({ name: 'length_dm', type: 'int', nullable: true })
  lengthDm!: number | null;

  @Column({ name: 'assigned_profile', type: 'text', nullable: true })
  assignedProfile!: string | null;

  @Column({ name: 'updated_at', type: 'timestamptz', nullable: true })
  updatedAt!: Date | null;
}
